import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { ConversionError } from "../../base/errors.ts";
import { drawingOf } from "../../geometry/assemble.ts";
import { read } from "../../testing/dxfs.ts";
import { assertNear, draw, fixture } from "../../testing/projects.ts";
import { drawingToDxf } from "./drawing_to_dxf.ts";

const VERSIONS = ["R12", "2000"];
const SETTINGS = { name: "Cut", color: "#FF0000", mode: "line", visible: true, output: true };
const CIRCLE = { kind: "ellipse", cx: 10, cy: -20, rx: 5, ry: 5 };
const ARCH = { kind: "path", verbs: ["M", "C", "Z"], points: [0, 0, 10, -60, 70, -40, 100, 0] };

const drawn = (...layers) =>
  drawingOf(layers.map((layer, index) => (
    { ...SETTINGS, index, priority: index, shapes: [CIRCLE], ...layer }
  )));

/** Each record's values by their codes, read without our reader. */
function recordsOf(text, ...types) {
  const records = [];
  for (const [, code, value] of text.matchAll(/(.*)\r\n(.*)\r\n/g)) {
    if (code === "0") records.push({ type: value });
    else if (records.length) (records.at(-1)[code] ??= []).push(value);
  }
  return records.filter(({ type }) => types.includes(type));
}

/** As another program would read it, which knows nothing of our comments. */
const withoutComments = (text) =>
  text.replace(/(.*)\r\n.*\r\n/g, (all, code) => code === "999" ? "" : all);

function warningsOf(drawing, options) {
  const warnings = [];
  drawingToDxf(drawing, { ...options, onWarning: (warning) => warnings.push(warning) });
  assert(warnings.every(({ code }) => code === "not-kept"));
  return warnings.map(({ message }) => message).join("\n");
}

Deno.test("R12 is in mm with Y up: circles are circles, and closed shapes closed polylines", () => {
  const rect = { kind: "rect", x: 1, y: -7, width: 20, height: 4, rx: 1, ry: 1 };
  const text = drawingToDxf(drawn({ shapes: [CIRCLE, rect] }));
  assertMatch(text, /^999\r\nlbrn2-to-svg\r\n[^]*AC1009[^]*\$INSUNITS\r\n70\r\n4\r\n[^]*EOF\r\n$/);
  assertEquals(recordsOf(text, "CIRCLE"), [
    { type: "CIRCLE", 8: ["Cut"], 62: ["1"], 10: ["10"], 20: ["20"], 40: ["5"] },
  ]);
  assertEquals(recordsOf(text, "POLYLINE")[0][70], ["1"]);
  const vertices = recordsOf(text, "VERTEX").map((vertex) =>
    `${[vertex[10], vertex[20], vertex[42]]}`
  );
  assertEquals(vertices.length, 8);
  assertEquals(vertices.slice(0, 3), ["2,7,", "20,7,-0.414214", "21,6,"]);
});

Deno.test("a curve is a few arcs, and more of them at a finer tolerance", () => {
  const countAt = (tolerance) =>
    recordsOf(drawingToDxf(drawn({ shapes: [ARCH] }), { tolerance }), "VERTEX").length;
  assert(countAt(0.1) < countAt() && countAt() < countAt(0.001));
  assert(countAt() < 20, `${countAt()} vertices`);
});

Deno.test("2000 keeps splines and ellipses, and writes a fill as a hatch with its holes", async () => {
  const options = { dxfVersion: "2000" };
  const text = drawingToDxf(drawn({ shapes: [ARCH, { ...CIRCLE, ry: 10 }] }), options);
  const [spline, ellipse] = recordsOf(text, "SPLINE", "ELLIPSE");
  assertEquals(spline[20].slice(0, 4), ["0", "60", "40", "0"]);
  assertNear([ellipse[11], ellipse[21], ellipse[40]].map(Number), [0, 10, 0.5]);

  const filled = drawingToDxf(draw(fixture("hole_across_shapes")), options);
  assertEquals(recordsOf(filled, "HATCH").map((hatch) => hatch[91]), [["2"]]);
  const { layers } = await read(withoutComments(filled));
  assertEquals(layers.map(({ mode }) => mode), ["fill", "line"]);
  assertEquals((await read(filled)).layers.map(({ mode }) => mode), ["fill"]);
  const lines = drawingToDxf(draw(fixture("hole_across_shapes")), { ...options, outlines: true });
  assertEquals(recordsOf(lines, "HATCH"), []);
});

Deno.test("names stay text: legal, apart, in ASCII, and whole again when we read them", async () => {
  const names = ["a\r\n0\r\nEOF", "(x) [y] <z>", "切割", "Tür", "cut", "CUT", "", "Defpoints", "0"]
    .concat("\\U+0041", "😀", "é".repeat(300));
  const drawing = drawn(...names.map((name) => ({ name })));
  for (const dxfVersion of VERSIONS) {
    const text = drawingToDxf(drawing, { dxfVersion });
    assertMatch(text, /^(?:[ -~]{0,255}\r\n)+$/);
    assertEquals((await read(text)).layers.map(({ name }) => name), names);
    const legal = (await read(withoutComments(text))).layers.map(({ name }) => name);
    const brackets = dxfVersion === "R12" ? "_x___y___z_" : "(x) [y] _z_";
    assertEquals(
      legal.slice(0, 9),
      ["a__0__EOF", brackets, "切割", "Tür", "cut", "CUT_2", "C06", "Defpoints_2", "0"],
    );
  }
});

Deno.test("each layer has a colour of its own, and a hidden one is off", () => {
  const drawing = drawn({}, { visible: false }, { color: "#000000" });
  for (const dxfVersion of VERSIONS) {
    const layers = recordsOf(drawingToDxf(drawing, { dxfVersion }), "LAYER").slice(1);
    assertEquals(layers.map((layer) => layer[62][0]), ["1", "-10", "7"]);
  }
});

Deno.test("a warning names each thing that is lost, and no other", () => {
  assertEquals(warningsOf(drawn({})), "");
  assertMatch(warningsOf(draw(fixture("picture_reused"))), /pictures are left out/);
  assertMatch(warningsOf(draw(fixture("text_without_outline"))), /text .* left out/);
  assertMatch(warningsOf(drawn({ output: false })), /Layer 0 "Cut": not run/);
  const filled = drawn({ mode: "fill" });
  assertMatch(warningsOf(filled), /fills are written as their outlines/);
  assertEquals(warningsOf(filled, { dxfVersion: "2000" }), "");
  assertEquals(warningsOf(filled, { outlines: true }), "");
});

Deno.test("numbers have no exponent, an empty drawing is a file, and wrong options are refused", async () => {
  const shapes = [{ ...CIRCLE, cx: 9e8, rx: 1e-7, ry: 1e-7 }];
  for (const dxfVersion of VERSIONS) {
    const [circle] = recordsOf(drawingToDxf(drawn({ shapes }), { dxfVersion }), "CIRCLE");
    assertEquals([circle[10], circle[40]], [["900000000"], ["0.0001"]]);
    assertEquals((await read(drawingToDxf(drawn(), { dxfVersion }))).codes, ["empty-drawing"]);
  }
  assertThrows(() => drawingToDxf(drawn(), { tolerance: 0 }), ConversionError, "tolerance");
  assertThrows(() => drawingToDxf(drawn(), { dxfVersion: "R14" }), ConversionError, "R12 or 2000");
});
