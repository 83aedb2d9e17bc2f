import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { gzipSync } from "node:zlib";
import { ConversionError, drawingToLbrn2, lbrn2ToDrawing, parseLbrn2 } from "../../../mod.ts";
import type { Unit } from "../../geometry/units.ts";
import { edgesOf, importBody, importSvg, inMm } from "../../testing/svg_drawings.ts";
import { svgToDrawing } from "./svg_to_drawing.ts";

const SQUARE = '<rect width="10" height="10"/>';
const LINE = 'd="M0 0H10" fill="none"';

Deno.test("size: a real unit on the root gives the true size, with no warning", async () => {
  const widthsMm = {
    'width="2in" height="1in" viewBox="0 0 20 10"': 25.4,
    'width="10CM" viewBox="0 0 20 10"': 50,
    'height="72pt" width="100%" viewBox="0 0 20 10"': 25.4,
    'style="width:6pc;height:6pc" width="5" height="5" viewBox="0 0 10 10"': 25.4,
    'width="40mm" height="10mm" viewBox="0 0 10 10"': 10,
    'width="40mm" height="10mm" viewBox="0 0 10 10" preserveAspectRatio="none"': 40,
    'width="40mm" height="10mm" viewBox="0 0 10 10" preserveAspectRatio="xMinYMin slice"': 40,
    'width="20mm" height="20mm" viewBox="0 0 10 10" transform="scale(2)"': 40,
    'width="40mm" height="10mm"': 2.646,
  };
  for (const [root, widthMm] of Object.entries(widthsMm)) {
    const { bounds, codes } = await importSvg(`<svg ${root}>${SQUARE}</svg>`);
    assertEquals([+(bounds.maxX - bounds.minX).toFixed(3), codes], [widthMm, []], root);
  }
});

Deno.test("size: pixels are a guess, which the warning states and units settle", async () => {
  for (const root of ["", 'viewBox="0 0 96 96"', 'width="96px" height="96"', 'width="100%"']) {
    const svg = `<svg ${root}><rect width="96" height="48"/></svg>`;
    const guessed = await importSvg(svg);
    assertEquals([edgesOf(guessed.shapes), guessed.codes], [[0, 0, 25.4, 12.7], ["guessed-unit"]]);
    assertMatch(guessed.said, /guess is px .* 25\.4 x 12\.7 mm/);
    const settled = await importSvg(svg, { units: "mm" });
    assertEquals([edgesOf(settled.shapes), settled.codes], [[0, 0, 96, 48], []]);
  }
  await assertRejects(() => svgToDrawing(inMm(""), { units: "ft" as Unit }), ConversionError, "ft");
});

Deno.test("size: a viewBox that cannot be used leaves a guess", async () => {
  for (const box of ["0 0 96", "0 0 96 -96"]) {
    const root = `width="50mm" height="50mm" viewBox="${box}"`;
    const { codes, said } = await importSvg(`<svg ${root}><rect width="96" height="48"/></svg>`);
    assertEquals(codes, ["guessed-unit"]);
    assertMatch(said, /viewBox .* 25\.4 x 12\.7 mm/);
  }
});

Deno.test("size: units don't resize a file that states its size, and a warning says so", async () => {
  const { shapes, codes } = await importBody(SQUARE, { units: "in" });
  assertEquals([edgesOf(shapes), codes], [[0, 0, 10, 10], ["setting-not-applied"]]);
  assertEquals((await importBody(SQUARE, { units: "mm" })).codes, []);
});

Deno.test("size: Illustrator's pixels are points", async () => {
  const imported = await importSvg(await Deno.readFile("testdata/illustrator_points.svg"));
  assertMatch(imported.said, /guess is pt .* 50\.8 x 25\.4 mm/);
  const { layers } = lbrn2ToDrawing(parseLbrn2(drawingToLbrn2(imported)));
  assertEquals(layers.map(({ index, mode, shapes }) => [index, mode, shapes[0]!.kind]), [
    [2, "line", "rect"],
  ]);
  const [left, top, right, bottom] = edgesOf(layers[0]!.shapes);
  assertEquals([right! - left!, bottom! - top!].map((side) => +side.toFixed(3)), [50.8, 25.4]);
  const exported = `<svg id="Layer_1" data-name="Layer 1" viewBox="0 0 9 9">${SQUARE}</svg>`;
  assertMatch((await importSvg(exported)).said, /guess is pt/);
});

Deno.test("shapes: circles, ellipses and rectangles stay what they are, in their groups", async () => {
  const { shapes, codes } = await importBody(`<g stroke="red">
    <g transform="translate(50) scale(-2 2)"><circle cx="5" cy="5" r="3"/></g>
    <ellipse cx="-20" cy="5" rx="4" ry="2"/></g>
    <rect x="1" y="2" width="8" height="6" rx="2" ry="1" stroke="red"/>`);
  assertEquals(shapes, [
    { kind: "ellipse", cx: 40, cy: 10, rx: 6, ry: 6, groups: [1, 2] },
    { kind: "ellipse", cx: -20, cy: 5, rx: 4, ry: 2, groups: [1] },
    { kind: "rect", x: 1, y: 2, width: 8, height: 6, rx: 2, ry: 1 },
  ]);
  assertEquals(codes, []);
});

Deno.test("shapes: each kind, transform and viewport lands in its place", async () => {
  const edges = {
    '<rect width="10" height="10" transform="rotate(45)"/>': [-7.071, 0, 7.071, 14.142],
    '<line x1="10%" x2="1in" y2="2em" font-size="3"/>': [10, 0, 96, 6],
    '<polygon points="1,2 5,2 5-3"/>': [1, -3, 5, 2],
    '<path d="M0 0A500 500 0 0 1 1000 0M2000 2000"/>': [0, -500, 1000, 0],
    '<style>.a{transform:translate(5px,0)}</style><path class="a" d="M0 0h1v1"/>': [5, 0, 6, 1],
    [`<svg x="10" width="40" height="20" viewBox="0 0 10 10">${SQUARE}</svg>`]: [20, 0, 40, 20],
    [`<symbol id="s" viewBox="0 0 10 10">${SQUARE}</symbol><use href="#s" x="5" width="30" height="30"/>`]:
      [5, 0, 35, 30],
    [`<switch><path systemLanguage="xx" d="M0 0H99"/>${SQUARE}<path d="M0 0V99"/></switch>`]: [
      0,
      0,
      10,
      10,
    ],
  };
  for (const [body, expected] of Object.entries(edges)) {
    const { shapes, codes } = await importSvg(inMm(body, 'stroke="red"'));
    assertEquals([edgesOf(shapes), codes], [expected, []], body);
  }
});

async function layersOf(body: string, root = ""): Promise<string[]> {
  const { layers } = await importSvg(inMm(body, root));
  return layers.map(({ index, name, mode, output }) => `${index} ${name} ${output ? mode : "off"}`);
}

Deno.test("layers: the stroke's colour chooses, or else the fill's", async () => {
  const layers = {
    '<rect width="5" height="5" fill="blue" stroke="#00FF00"/>': ["3 C03 line"],
    '<rect width="5" height="5" fill="blue" stroke="red" stroke-opacity="0"/>': ["1 C01 fill"],
    [`<path ${LINE} stroke="red" stroke-width="0"/>`]: ["2 C02 line"],
    [`<path ${LINE} stroke="white"/>`]: ["23 C23 line"],
    [`<path ${LINE} color="rgb(0 0 255)" stroke="currentColor"/>`]: ["1 C01 line"],
    [`<path ${LINE} stroke="#f00 icc-color(x, 1, 0)"/>`]: ["2 C02 line"],
    [`<defs><path id="p" ${LINE}/></defs><use href="#p" stroke="blue"/>`]: ["1 C01 line"],
    [`${SQUARE}<path ${LINE} stroke="black"/>`]: ["27 C27 fill", "0 C00 line"],
  };
  for (const [body, expected] of Object.entries(layers)) {
    assertEquals(await layersOf(body), expected);
  }
});

Deno.test("layers: colours nearest to one of the palette's share it, with a warning", async () => {
  const { layers, said } = await importBody(
    `<path ${LINE} stroke="#F51010"/><path ${LINE} stroke="red"/>`,
  );
  assertEquals(layers.map(({ index, color, shapes }) => [index, color, shapes.length]), [
    [2, "#FF0000", 2],
  ]);
  assertMatch(said, /Layer 2 "C02" takes the colours #F51010, #FF0000/);
});

Deno.test("layers: fills run before cuts, and no speed or power is made up", async () => {
  const { layers: [fill, line] } = await importBody(`<path ${LINE} stroke="black"/>${SQUARE}`);
  assert(fill!.priority < line!.priority);
  assertEquals([line!.speedMmPerSecond, line!.powerPercent], [undefined, undefined]);
});

Deno.test("layers: one that comes from a single named layer takes its name", async () => {
  const [red, blue] = ["red", "blue"].map((color) => `<path ${LINE} stroke="${color}"/>`);
  const inkscape = (name: string, body: string): string =>
    `<g inkscape:groupmode="layer" inkscape:label="${name}">${body}</g>`;
  const mixed = inkscape("Cut", red! + blue) + inkscape("Score", blue!) + inkscape("Cut", red!);
  assertEquals(await layersOf(mixed), ["1 C01 line", "2 Cut line"]);
  assertEquals((await importBody(mixed)).shapes[0]!.groups, undefined);
  const illustrator = `<!-- Generator: Adobe Illustrator 24 --><g id="_x31__Cut">${red}</g>`;
  assertEquals(await layersOf(illustrator), ["2 1 Cut line"]);
  const corel = `<g id="My_x0020_cut"><metadata id="CorelCorpID_0Corel-Layer"/>${red}</g>`;
  assertEquals(await layersOf(corel), ["2 My cut line"]);
  const affinity = `<g id="A-b" serif:id="A b">${red}</g>`;
  assertEquals(await layersOf(affinity, 'xmlns:serif="http://www.serif.com/"'), ["2 A b line"]);
  assertEquals(await layersOf(`<g id="g12">${red}</g>`), ["2 C02 line"]);
});

Deno.test("layers: what is hidden is kept apart, and never run", async () => {
  const ways = ['display="none"', 'visibility="hidden"', 'opacity="0"', 'stroke-opacity="0"'];
  for (const hiding of ways) {
    const { layers, bounds, codes } = await importBody(
      `<g stroke="red"><g ${hiding}><path d="M0 0V50" fill="none"/></g><path ${LINE}/></g>`,
    );
    const [shown, hidden] = [true, false].map((seen) => layers.find((l) => l.visible === seen)!);
    assertEquals([shown!.index, shown!.output, hidden!.output], [2, true, false], hiding);
    assertEquals([edgesOf(hidden!.shapes), bounds.maxY, codes], [[0, 0, 0, 50], 0, []]);
  }
  const shownAgain = `<g visibility="hidden"><path ${LINE} stroke="red" visibility="visible"/></g>`;
  assertEquals(await layersOf(shownAgain), ["2 C02 line"]);
  assertMatch((await importBody(`<g display="none">${SQUARE}</g>`)).said, /every shape is hidden/);
});

Deno.test("input: a file as people save it gives the clean file's drawing", async () => {
  const body = `\n<g inkscape:groupmode="layer" inkscape:label="Tür">\n${SQUARE}</g>\n`;
  const clean = inMm(body);
  const expected = await svgToDrawing(clean);
  const forms = [
    Buffer.from(`\ufeff${clean.replaceAll("\n", "\r\n")}`),
    Buffer.from(`\ufeff${clean}`, "utf16le"),
    Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${clean}`, "latin1"),
    gzipSync(clean),
    `\ufeff${clean}`,
    `\n\n<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]><!-- <svg> -->${clean}<!-- end -->`,
  ];
  for (const form of forms) assertEquals(await svgToDrawing(form), expected);
});

Deno.test("input: a file that is cut off anywhere is an error with its line", async () => {
  const whole = inMm(`\n<svg>${SQUARE}</svg>\n<!-- a --><path d="M0 0H5"/>\n`);
  for (let length = 4; length < whole.length; length++) {
    const part = whole.slice(0, length);
    const error = await assertRejects(() => svgToDrawing(part), ConversionError);
    assertEquals([error.code, error.line], ["truncated", part.trimEnd().split("\n").length], part);
  }
  const wrong = await assertRejects(() => svgToDrawing(inMm("\n<g></a>\n")), ConversionError);
  assertEquals([wrong.code, wrong.line], ["invalid-xml", 2]);
});

Deno.test("input: one broken element is skipped, with a warning that names it", async () => {
  const broken = {
    '<path id="lid" d="M0 0L50 50L9 x"/>': /<path id="lid">.*"L9 x"/,
    '<rect width="wide" height="50"/>': /<rect> number 2.*width "wide"/,
    '<circle r="-5"/>': /r is below zero/,
    '<polygon points="0 0 50 0 NaN 3"/>': /not pairs of numbers/,
    '<g transform="translate(50"><circle r="50"/></g>': /transform "translate\(50"/,
    '<circle r="1e300"/>': /too large/,
    '<path d="M0 0H1e200V1e200z" transform="scale(1e200)"/>': /too large/,
    '<use href="other.svg#a"/>': /"other.svg#a" is not in the file/,
  };
  for (const [element, message] of Object.entries(broken)) {
    const { shapes, codes, said } = await importBody(SQUARE + element);
    assertEquals([edgesOf(shapes), codes], [[0, 0, 10, 10], ["broken-shape"]], element);
    assertMatch(said, message);
  }
});

Deno.test("input: <use> that loops or multiplies meets a limit", async () => {
  const chain = (levels: number, copies: number): string => {
    const groups = Array.from(
      { length: levels },
      (_, i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(copies)}</g>`,
    );
    return `<defs><g id="g0">${SQUARE}</g>${groups.join("")}</defs><use href="#g${levels}"/>`;
  };
  const limits = [
    ['<g id="a"><use href="#b"/></g><g id="b"><use href="#a"/></g>', "draws itself"],
    [chain(12, 10), "limit of 1,000,000 elements"],
    [chain(5000, 1), "limit of 500 elements inside"],
  ] as const;
  for (const [body, message] of limits) {
    assertEquals(
      (await assertRejects(() => importBody(body), ConversionError, message)).code,
      "limit",
    );
  }
  assertEquals((await importBody(chain(2, 3), { outlines: true })).shapes.length, 9);
});
