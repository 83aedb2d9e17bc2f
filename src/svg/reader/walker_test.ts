import { assert, assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import path from "node:path";
import { loadFonts } from "../../fonts/load_fonts.ts";
import type { PathShape, PictureShape, TextShape } from "../../geometry/drawing.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { inFolder } from "../../testing/folder.ts";
import { TINY_PNG } from "../../testing/projects.ts";
import { cutLengthOf, edgesOf, filledAreaOf, importBody } from "../../testing/svg_drawings.ts";
import { readSvg } from "../document/read_svg.ts";
import { rootContext } from "./context.ts";
import { drawText } from "./text/draw_text.ts";

const SQUARE = '<rect width="10" height="10"/>';
const CUT = 'fill="none" stroke="red"';
const PICTURE = `href="data:image/png;base64,${TINY_PNG}"`;

function clipped(clip: string, body: string, attributes = ""): string {
  return `<clipPath id="c" ${attributes}>${clip}</clipPath><g clip-path="url(#c)">${body}</g>`;
}

Deno.test("clips: one that cuts nothing away is quiet, and changes nothing", async () => {
  const body = `<rect width="100" height="100" ${CUT}/><circle cx="50" cy="50" r="50"/>
    <image width="100" height="100" ${PICTURE}/>`;
  const plain = await importBody(`<g>${body}</g>`);
  for (const page of ['<rect width="100" height="100"/>', '<path d="M.004 0H100V99.996H.004z"/>']) {
    assertEquals(await importBody(clipped(page, body)), plain);
  }
  assertEquals(plain.codes, []);
});

Deno.test("clips: a line keeps the stretches inside, with their curves", async () => {
  const half = await importBody(
    clipped('<rect y="-20" width="20" height="40"/>', `<circle r="10" ${CUT}/>`),
  );
  assertEquals([edgesOf(half.shapes), half.codes], [[0, -10, 10, 10], []]);
  assertMatch((half.shapes[0] as PathShape).verbs.join(""), /^MC+$/);
  const ring = '<path d="M0 0H30V30H0zM10 10H20V20H10z" clip-rule="evenodd"/>';
  const lines = `<path d="M-5 15H50M-5 0H50" ${CUT}/><circle cx="15" cy="15" r="2" ${CUT}/>`;
  assertAlmostEquals(cutLengthOf((await importBody(clipped(ring, lines))).shapes), 50);
});

Deno.test("clips: a fill keeps the area inside", async () => {
  const big = '<rect x="-50" y="-50" width="100" height="100"/>';
  const areas = {
    [clipped(`${SQUARE}<rect x="5" width="10" height="10"/>`, big)]: 150,
    [clipped('<rect width=".5" height=".1"/>', big, 'clipPathUnits="objectBoundingBox"')]: 500,
    [clipped(SQUARE, big, 'transform="scale(2)" clip-path="url(#c)"')]: 400,
    [clipped('<path d="M-9-9H19V19H-9zM2 2V4H4V2z"/>', SQUARE)]: 96,
    [clipped(SQUARE, `<svg x="6" width="50" height="5">${big}</svg>`)]: 20,
    '<rect width="10" height="10" style="clip-path: inset(2px)"/>': 36,
  };
  for (const [body, area] of Object.entries(areas)) {
    const { shapes, codes } = await importBody(body);
    assertAlmostEquals(filledAreaOf(shapes), area, 0.001, body);
    assertEquals(codes, []);
  }
  const outlined = await importBody(clipped(SQUARE, big), { outlines: true });
  assertAlmostEquals(cutLengthOf(outlined.shapes), 40);
});

Deno.test("masks: one in solid white and black is a clip", async () => {
  const areas = {
    '><rect width="5" height="20" fill="white"/>': 50,
    '><rect width="20" height="20" fill="white"/><rect width="2" height="2"/>': 96,
    ' style="mask-type:alpha"><rect width="3" height="3" fill="red"/>': 9,
    ' width="40%" x="0"><rect width="20" height="20" fill="white"/>': 40,
    ' maskContentUnits="objectBoundingBox"><rect width="1" height=".2" fill="#fff"/>': 20,
  };
  for (const [mask, area] of Object.entries(areas)) {
    const { shapes, codes } = await importBody(
      `<mask id="m"${mask}</mask><g mask="url(#m)">${SQUARE}</g>`,
    );
    assertAlmostEquals(filledAreaOf(shapes), area, 0.001, mask);
    assertEquals(codes, []);
  }
});

Deno.test("dashes: the gaps are not cut", async () => {
  const dashes = {
    '<path d="M0 0H10" stroke-dasharray="3 1"/>': [[0, 3], [4, 7], [8, 10]],
    '<path d="M0 0H5" stroke-dasharray="2" stroke-dashoffset="1" transform="scale(2)"/>': [[0, 2], [
      6,
      10,
    ]],
    '<path d="M0 0H10" stroke-dasharray=".4,.2" pathLength="1"/>': [[0, 4], [6, 10]],
    '<rect width="9" height="4" rx="2" stroke-dasharray="3 99"/>': [[2, 5]],
    '<path d="M0 0H10" stroke-dasharray="4 0"/>': [[0, 10]],
  };
  for (const [element, expected] of Object.entries(dashes)) {
    const { shapes, codes } = await importBody(`<g ${CUT}>${element}</g>`);
    const spans = subpathsOf(shapes[0] as PathShape)
      .map((dash) => edgesOf([{ ...dash, kind: "path" }]))
      .map(([left, , right]) => [left, right]);
    assertEquals([spans, codes], [expected, []], element);
  }
});

Deno.test("markers: they are drawn, in the colour of their line, and never on themselves", async () => {
  const { layers, codes } = await importBody(`<g marker-end="url(#m)">
    <marker id="m" orient="auto" overflow="visible"><path d="M0-1L2 0L0 1z" fill="context-stroke"/></marker>
    <path d="M0 0V10" ${CUT} stroke-width="2"/></g>`);
  assertEquals([layers[0]!.color, edgesOf(layers[0]!.shapes), codes], [
    "#FF0000",
    [-2, 10, 2, 14],
    [],
  ]);
});

Deno.test("effects: what is not applied gets a warning that says what is burnt", async () => {
  const defs =
    `<linearGradient id="g"><stop stop-color="#f00"/><stop stop-color="#00f"/></linearGradient>
    <linearGradient id="one"><stop stop-color="red"/></linearGradient>
    <pattern id="p" width=".1" height=".1">${SQUARE}</pattern><mask id="m"><rect width="5" height="5" fill="gray"/></mask><filter id="f"/>`;
  const messages = {
    'fill="url(#g)"': /gradient is taken as #800080, so all of it is filled evenly/,
    'stroke="url(#g)"': /its outline is cut evenly/,
    'fill="url(#g)" stroke="red"': /only its stroke is cut/,
    'fill="url(#p)"': /pattern is taken as #000000/,
    'mask="url(#m)"': /what the mask hides is burnt too/,
    'filter="url(#f)"': /plain shapes are burnt/,
    'stroke="red" stroke-dasharray="0 2"': /dots have no length, so its line is cut without gaps/,
    'stroke="red" stroke-dasharray="1e-9"': /too many dashes/,
    'fill="url(#one)"': /^$/,
    'fill="url(#gone) blue"': /^$/,
  };
  for (const [attributes, message] of Object.entries(messages)) {
    const { shapes, said } = await importBody(`${defs}<rect width="9" height="9" ${attributes}/>`);
    assertEquals(shapes.map(({ kind }) => kind), ["rect"], attributes);
    assertMatch(said, message);
  }
  const flowed = await importBody(`${SQUARE}<flowRoot><flowPara>Hi</flowPara></flowRoot><set/>`);
  assertMatch(flowed.said, /flowed text is left out[^]*animated/);
});

Deno.test("pictures: they come along, fitted as a browser fits them", async () => {
  const edges = {
    [`<image x="5" width="20" height="10" ${PICTURE}/>`]: [10, 0, 20, 10],
    [`<image width="20" height="10" preserveAspectRatio="none" ${PICTURE}/>`]: [0, 0, 20, 10],
    [`<image height="8" transform="rotate(90)" ${PICTURE}/>`]: [-8, 0, 0, 8],
    [
      `<pattern id="p" patternContentUnits="objectBoundingBox" width="1" height="1">
      <image width="1" height="1" ${PICTURE}/></pattern><rect x="3" width="20" height="10" fill="url(#p)"/>`
    ]: [3, 0, 23, 10],
  };
  for (const [body, expected] of Object.entries(edges)) {
    const { layers, shapes, codes } = await importBody(body);
    assertEquals([layers.map(({ mode }) => mode), edgesOf(shapes), codes], [
      ["image"],
      expected,
      [],
    ]);
    assertEquals((shapes[0] as PictureShape).base64, TINY_PNG);
  }
  const cropped = await importBody(clipped(SQUARE, `<image width="20" height="20" ${PICTURE}/>`));
  assertMatch(cropped.said, /cannot be cropped, so all of it is engraved/);
});

Deno.test("pictures: a linked one is read from the SVG's folder, and no other", () => {
  const png = Buffer.from(TINY_PNG, "base64");
  return inFolder({ "art/a b.png": png, "outside.png": png }, async (folder) => {
    const { shapes, codes, said } = await importBody(
      '<image href="a%20b.png"/><image href="../outside.png"/><image href="gone.png"/>',
      { baseFile: path.join(folder, "art", "art.svg") },
    );
    assertEquals([shapes.length, codes], [1, ["missing-picture", "missing-picture"]]);
    assertMatch(said, /outside the SVG's folder[^]*no such file/);
  });
});

Deno.test("text: it becomes outlines where a browser sets it", async () => {
  const fonts = await loadFonts([], { systemFonts: false });
  // At this size an H of Arimo is 13.76 high and 14.44 to the next, with 1.64 blank on each side.
  const edges = {
    '<text x="10" y="20">H</text>': [11.64, 6.24, 22.8, 20],
    '<text text-anchor="end">\n  H\n</text>': [-12.8, -13.76, -1.64, 0],
    '<text text-anchor="middle">H<tspan dy="5">H</tspan></text>': [-12.8, -13.76, 12.8, 5],
    '<text letter-spacing="3">HH</text>': [1.64, -13.76, 30.24, 0],
    '<text x="0 50" rotate="0 90">HH</text>': [1.64, -13.76, 63.76, 12.8],
    '<text textLength="100">HH</text>': [1.64, -13.76, 98.36, 0],
    '<text style="text-transform:uppercase" dominant-baseline="central">h</text>': [
      1.64,
      -6.83,
      12.8,
      6.93,
    ],
    '<path id="p" d="M0 0V50" fill="none"/><text><textPath href="#p" startOffset="20%">H</textPath></text>':
      [0, 11.64, 13.76, 22.8],
  };
  for (const [body, expected] of Object.entries(edges)) {
    const { shapes, codes } = await importBody(`<g font-size="20">${body}</g>`, { fonts });
    edgesOf(shapes).forEach((edge, i) => assertAlmostEquals(edge, expected[i]!, 0.02, body));
    assertEquals(codes, []);
  }
  const { layers, said } = await importBody(
    '<text font-family="Gone, sans-serif">a<tspan fill="none" stroke="red">b</tspan></text>',
    { fonts },
  );
  assertEquals(layers.map(({ index, mode }) => [index, mode]), [[0, "fill"], [2, "line"]]);
  assertMatch(said, /set in "Arimo", in place of the font "Gone"/);
  const joined = await importBody('<text letter-spacing="-4">HH</text>', { fonts, outlines: true });
  assertEquals(subpathsOf(joined.shapes[0] as PathShape).length, 1);
});

Deno.test("text: without fonts it stays text, in its place", async () => {
  const document = await readSvg(
    '<svg><text x="3" y="4" text-anchor="end">Hi</text></svg>',
    () => {},
  );
  const [part] = drawText(document, document.elements[1]!, undefined, rootContext(IDENTITY));
  const { lines, anchor, matrix, box } = part!.content as TextShape;
  assertEquals([lines, anchor, matrix.e, matrix.f], [[{ text: "Hi", y: 0 }], "end", 3, 4]);
  assert(box.minX < 0 && box.maxX === 0);
});

Deno.test("text: a span with an opacity of 0 is not run, nor those within it", async () => {
  const text = '<text>I<tspan opacity="0">I<tspan opacity="1">I</tspan></tspan></text>';
  const { layers } = await importBody(text);
  const counts = layers.map(({ output, shapes }) => [output, shapes.length]);
  assertEquals(counts, [[true, 1], [false, 2]]);
});
