import { assert, assertAlmostEquals, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { ConversionError } from "../../base/errors.ts";
import { svgToApng } from "../../entries/animation.ts";
import { measureSvg, svg2png, type SvgToPngOptions } from "../../entries/png.ts";
import { differingShare, type Picture, readApng, readPng } from "../../testing/pictures.ts";
import { seeded } from "../../testing/random.ts";
import { CASE_SCALE, picturesAgree, svgCases } from "../../testing/svg_cases.ts";

const CASES = new Map(svgCases().map((each) => [each.name, each]));
const GREEN = [0, 128, 0, 255];

function page(content: string, attributes = 'width="100" height="100"'): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;
}

async function draw(svg: string, options: SvgToPngOptions = {}): Promise<Picture> {
  return readPng(await svg2png(svg, { systemFonts: false, ...options }));
}

async function warningsOf(content: string): Promise<string[]> {
  const messages: string[] = [];
  await draw(page(content), { width: 8, onWarning: ({ message }) => messages.push(message) });
  return messages;
}

for (const { name, svg, moves, pictureFile } of CASES.values()) {
  // Those in a system's font are left to the check with a browser.
  if (moves || svg.includes("DejaVu")) continue;
  Deno.test(`rewrite: ${name.replaceAll("_", " ")} is drawn as Chromium drew it`, async () => {
    const onWarning = ({ message }: { message: string }): void => assert(false, message);
    const ours = await draw(svg, { scale: CASE_SCALE, backgroundColor: "white", onWarning });
    assert(picturesAgree(svg, ours, readPng(Deno.readFileSync(pictureFile))));
  });
}

Deno.test("rewrite: the cases that move are where they should be after a second", async () => {
  const expected: [name: string, inked: [number, number], blank: [number, number]][] = [
    ["calc_in_keyframes", [45, 95], [55, 95]],
    ["offset_path", [50, 50], [20, 20]],
    ["clip_shape_grows", [45, 75], [55, 75]],
    ["shadow_grows", [65, 65], [75, 75]],
    ["screens_scroll", [50, 90], [50, 20]],
    ["group_appears", [50, 50], [5, 5]],
    ["marker_follows_paint", [90, 50], [10, 50]],
  ];
  for (const [name, inked, blank] of expected) {
    const { frames } = readApng(await svgToApng(CASES.get(name)!.svg, { fps: 1 }));
    assertEquals([inked, blank].map((at) => frames[1]!.at(...at)[3]! > 100), [true, false], name);
  }
});

Deno.test("rewrite: a shape with opacity may slide far off the page", async () => {
  const { frames } = readApng(await svgToApng(CASES.get("slides_off_the_page")!.svg, { fps: 2 }));
  assertEquals(frames.map((frame) => frame.at(15, 45)[3]), [153, 0]);
});

Deno.test("rewrite: zooming in on the content passes over layers elsewhere", async () => {
  const { svg } = CASES.get("fit_content")!;
  assertEquals((await measureSvg(svg)).content, { x: 2, y: 2, width: 16, height: 16 });
  const cropped = await draw(svg, { fit: "content", width: 64 });
  assertEquals([cropped.height, cropped.at(32, 32), cropped.at(1, 1)[3]], [64, GREEN, 0]);
});

Deno.test("rewrite: any window on nested layers shows that part of the whole", async () => {
  const random = seeded(14);
  const between = (from: number, to: number): number => Math.round(random(from, to));
  const effects = ['opacity=".8"', 'clip-path="url(#c)"', 'mask="url(#m)"', 'filter="url(#f)"', ""];
  const definitions =
    '<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".9" height="1"/>' +
    '</clipPath><mask id="m"><rect width="90" height="200" fill="white" opacity=".9"/>' +
    '<rect x="90" width="110" height="200" fill="white" opacity=".7"/></mask>' +
    '<filter id="f"><feColorMatrix type="hueRotate" values="40"/></filter>';
  function layer(depth: number): string {
    const effect = effects[between(0, 4)];
    const [x, y, side] = [between(0, 120), between(0, 120), between(10, 150)];
    if (depth === 0) {
      return `<rect x="${x}" y="${y}" width="${side}" height="${side}" fill="#${
        between(100, 999)
      }" ${effect}/>`;
    }
    const turn = random() < 0.3 ? `transform="rotate(${between(0, 360)} 100 100)"` : "";
    return `<g ${effect} ${turn}>${layer(depth - 1)}${layer(depth - 1)}</g>`;
  }
  for (let round = 0; round < 4; round++) {
    const content = definitions + layer(3);
    const whole = await draw(page(content, 'width="200" height="200"'));
    for (const [width, height] of [[16, 16], [8, 60], [60, 8]] as const) {
      const [x, y] = [between(0, 140), between(0, 140)];
      const size = `width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}"`;
      const part = await draw(page(content, size));
      const data = part.data.map((_, at) =>
        whole.at(x + (at >> 2) % width, y + (at >> 2) / width)[at % 4]!
      );
      const share = differingShare(part, { ...part, data }, 48);
      assert(share <= 0.02, page(content, size));
    }
  }
});

Deno.test("rewrite: a stroke that does not scale grows with the density, not with the size", async () => {
  const { svg } = CASES.get("non_scaling_stroke")!;
  const widthIn = ({ at }: Picture): number =>
    Array.from({ length: 200 }, (_, x) => at(x, 200)[3]! / 255).reduce((sum, n) => sum + n);
  assertAlmostEquals(widthIn(await draw(svg, { width: 400 })), 2, 0.1);
  assertAlmostEquals(widthIn(await draw(svg, { scale: 4 })), 8, 0.1);
});

Deno.test("rewrite: a text may have several lines along it", async () => {
  const text =
    '<text y="60" font-size="50" text-decoration="underline overline">\u00a0\u00a0.</text>';
  const { at } = await draw(page(text));
  const column = Array.from({ length: 100 }, (_, y) => at(5, y)[3]! > 128 ? "#" : ".").join("");
  assertMatch(column, /^\.+#+\.{40,}#+\.+$/);
});

Deno.test("rewrite: what is stated and not drawn is named", async () => {
  const rect = (attributes: string): string => `<rect width="9" height="9" ${attributes}/>`;
  const html = (markup: string): string =>
    `<foreignObject width="9" height="9"><p xmlns="http://www.w3.org/1999/xhtml">${markup}</p></foreignObject>`;
  const expected = [
    [rect('vector-effect="fixed-position"'), 'The vector-effect "fixed-position" is not applied'],
    [rect('style="mix-blend-mode:plus-lighter"'), "mix-blend-mode"],
    [rect('style="mask-image:linear-gradient(red,blue)"'), "mask"],
    [rect('style="clip-path:shape(from 0 0)"'), "clip-path"],
    [rect('style="offset-path:ray(9deg)"'), "offset-path"],
    [rect('style="filter:glow(1px)"'), "filter"],
    [rect('style="transform:rotate3d(1,1,0,9deg)"'), "transform"],
    [rect('style="stroke-width:round(9px,2px)"'), "stroke-width"],
    [rect('fill="rgb(from red calc(r / 2) g b)"'), "fill"],
    [rect('fill="url(other.svg#a)"'), "fill"],
    ['<g style="text-shadow:1px 1px red"><text>a</text></g>', "text-shadow"],
    ['<text style="inline-size:20px">a</text>', "inline-size"],
    ['<text><tspan clip-path="url(#a)">a</tspan></text>', "clip-path"],
    ['<filter><feBlend in2="BackgroundImage"/></filter>', "BackgroundImage"],
    ['<radialGradient fr=".2" fx=".4"/>', "fr"],
    ['<linearGradient color-interpolation="linearRGB"/>', "color-interpolation"],
    ['<text style="text-decoration:underline red">a</text>', "text-decoration"],
    [
      '<filter id="f"><feTurbulence/></filter>' + rect('filter="url(#f)" transform="rotate(9)"'),
      "not turned",
    ],
    ["<meshgradient/>", "<meshgradient> is not drawn"],
    ["<style>g:has(a){fill:red}</style>", ":has"],
    ["<style>g:nth-child(2 of .a){fill:red}</style>", ":nth-child"],
    [rect('style="all:initial"'), "all"],
    ["<style>@media (hover){g{fill:red}}</style>", "@media"],
    [html('<b style="backdrop-filter:blur(2px)">a</b>'), "backdrop-filter"],
    [html('<b style="-webkit-text-fill-color:red">a</b>'), "text-fill-color"],
    [html("<input/>"), "<input> is not drawn"],
    [`<g opacity="0"><set attributeName="opacity" to="1"/></g>`, "only an animation"],
  ] as const;
  for (const [content, named] of expected) {
    const messages = await warningsOf(content);
    assert(messages.length === 1 && messages[0]!.includes(named), `${content}: ${messages}`);
  }
});

Deno.test("rewrite: what changes nothing is not named", async () => {
  const inkscape = "font-variant:normal;font-feature-settings:normal;text-indent:0;inline-size:0;" +
    "shape-padding:0;text-decoration-color:#000;writing-mode:lr-tb;enable-background:accumulate;" +
    "text-orientation:mixed;isolation:auto;vector-effect:none;solid-color:#000;cursor:pointer";
  const content = `<text style="${inkscape}">a</text><rect style="text-shadow:1px 1px red"/>` +
    '<g display="none"><rect stroke-linejoin="arcs"/></g>';
  assertEquals(await warningsOf(content), []);
});

Deno.test("rewrite: a filter that would take minutes is refused", async () => {
  const filter = '<filter id="f"><feMorphology operator="dilate" radius="9999"/></filter>' +
    '<rect width="99" height="99" filter="url(#f)"/>';
  const error = await assertRejects(
    () => draw(page(filter), { width: 500 }),
    ConversionError,
    "filters",
  );
  assertEquals(error.code, "limit");
});

Deno.test("rewrite: a long chain of references is refused, and a short one is drawn", async () => {
  const square = '<rect width="9" height="9" fill="white"';
  const links: [link: string, user: string][] = [
    [`<mask id="n@">${square} mask="url(#n+)"/></mask>`, 'mask="url(#n0)"'],
    [`<clipPath id="n@" clip-path="url(#n+)">${square}/></clipPath>`, 'clip-path="url(#n0)"'],
    [
      `<pattern id="n@" width="1" height="1">${square} stroke="url(#n+)"/></pattern>`,
      'stroke="url(#n0)"',
    ],
    ['<marker id="n@"><path d="M0 0h1" marker-end="url(#n+)"/></marker>', 'marker-end="url(#n0)"'],
    ['<linearGradient id="n@" href="#n+"/>', 'stroke="url(#n0)"'],
    ['<filter id="n@" href="#n+"><feOffset/></filter>', 'filter="url(#n0)"'],
    ['<use id="n@" href="#n+"/>', ""],
  ];
  for (const [link, user] of links) {
    const chain = (length: number): string => {
      const members = Array.from(
        { length },
        (_, i) => link.replace("@", `${i}`).replace("+", `${i + 1}`),
      );
      return page(`${members.join("")}<path d="M0 0h9v9h-9z" fill="green" ${user}/>`);
    };
    assertEquals((await draw(chain(20))).at(4, 4), GREEN, link);
    const error = await assertRejects(
      () => draw(chain(3000)),
      ConversionError,
      "refer to the next",
    );
    assertEquals(error.code, "limit");
  }
});

Deno.test("rewrite: groups and references that together nest too deeply are refused", async () => {
  const nested = (inner: string): string => "<g>".repeat(400) + inner + "</g>".repeat(400);
  const masks = [0, 1, 2].map((i) =>
    `<mask id="m${i}">${nested(`<rect mask="url(#m${i + 1})"/>`)}</mask>`
  );
  const error = await assertRejects(() => draw(page(masks.join(""))), ConversionError);
  assertEquals(error.code, "limit");
});

Deno.test("rewrite: tables may nest deeply", async () => {
  const tables = "<table><tr><td>a<br/>b</td><td>".repeat(40) + "</td></tr></table>".repeat(40);
  const { data } = await draw(
    page(
      `<foreignObject width="100" height="400">${tables}</foreignObject>`,
      'width="100" height="400"',
    ),
  );
  assert(data.some((value) => value > 0));
});

Deno.test("rewrite: elements that show one another are drawn once", async () => {
  const content = '<marker id="m"><path d="M0 0h1" marker-end="url(#m)"/></marker>' +
    '<mask id="k"><rect width="50" height="50" fill="white" mask="url(#k)"/></mask>' +
    '<g id="g" fill="green"><use href="#g"/><path d="M0 0h90v90h-90z" marker-end="url(#m)" mask="url(#k)"/></g>';
  const picture = await draw(page(content));
  assertEquals([picture.at(25, 25), picture.at(75, 75)[3]], [GREEN, 0]);
});
