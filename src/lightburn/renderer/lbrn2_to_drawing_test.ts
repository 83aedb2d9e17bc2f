import { assert, assertAlmostEquals, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { ConversionError, inspectLbrn2, lbrn2ToDrawing, parseLbrn2 } from "../../../mod.ts";
import {
  assertNear,
  draw,
  group,
  layer,
  path,
  project,
  rect,
  shape,
  TINY_PNG,
} from "../../testing/projects.ts";

const TURN_30 = `${Math.sqrt(0.75)} 0.5 -0.5 ${Math.sqrt(0.75)} 0 0`;
const verbsOf = (content, options) =>
  draw(project(content), options).shapes.map(({ verbs }) => verbs.join(""));

Deno.test("renderer: each mirror flag turns its axis, once", () => {
  const expected = { "0 0": [1, -2], "1 0": [-1, -2], "0 1": [1, 2], "1 1": [-1, 2] };
  for (const [flags, centre] of Object.entries(expected)) {
    const [MirrorX, MirrorY] = flags.split(" ");
    const dot = shape("Ellipse", { Rx: 1, Ry: 1, at: "1 2" });
    const [{ cx, cy }] =
      draw(project(group("0 0", group("0 0", dot)), { MirrorX, MirrorY })).shapes;
    assertEquals([cx, cy], centre);
  }
});

Deno.test("renderer: a group's matrix comes after its children's", () => {
  const xml = project(group("0 1 -1 0 100 0", group("2 0 0 2 0 0", rect({ H: 2, at: "10 0" }))));
  assertEquals(draw(xml).box, [98, 10, 102, 30]);
});

Deno.test("renderer: rectangles and ellipses stay so where the matrix allows", () => {
  const { shapes } = draw(project(
    rect({ W: 10, H: 4, Cr: 1, at: "0 2 -3 0 0 0" }) + rect({ at: TURN_30 }) +
      shape("Ellipse", { Rx: 2, Ry: 2, at: TURN_30 }) +
      shape("Ellipse", { Rx: 2, Ry: 1, at: "0 1 1 0 0 0" }) +
      shape("Ellipse", { Rx: 2, Ry: 1, at: TURN_30 }),
  ));
  assertEquals(shapes.map(({ kind }) => kind), ["rect", "path", "ellipse", "ellipse", "path"]);
  assertEquals(shapes[0], { kind: "rect", x: -6, y: -10, width: 12, height: 20, rx: 3, ry: 2 });
  assertNear([shapes[2].rx, shapes[2].ry, shapes[3].rx, shapes[3].ry], [2, 2, 1, 2]);
});

Deno.test("renderer: a corner radius stops at half the shorter side", () => {
  const [{ rx, ry }] = draw(project(rect({ W: 10, H: 4, Cr: 9 }))).shapes;
  assertEquals([rx, ry], [2, 2]);
});

Deno.test("renderer: a polygon has a flat side facing +Y", () => {
  const { box } = draw(project(shape("Polygon", { Rx: 10, Ry: 10, N: 3 })));
  assertNear(box, [-Math.sqrt(75), -10, Math.sqrt(75), 5]);
});

Deno.test("renderer: subpaths start where primitives do not join, and close where they return", () => {
  const square = "V0 0V1 0V1 1V0 1";
  assertEquals(verbsOf(path(square, "L0 1L2 3")), ["MLML"]);
  assertEquals(verbsOf(path(square, "LineOpen")), ["MLLL"]);
  assertEquals(verbsOf(path(square, "LineClosed")), ["MLLLZ"]);
  assertEquals(verbsOf(path(`${square}V0 0`, "LineOpen")), ["MLLLZ"]);
  assertEquals(verbsOf(path(`${square}V5 5V6 6`, "L0 1L1 2B2 0L4 5")), ["MLLCZML"]);
});

Deno.test("renderer: reads the path elements that generators write", () => {
  const lists = '<VertList><Vert x="0" y="0"/><Vert x="4" y="0"/><Vert x="0" y="3"/></VertList>' +
    `<PrimList>${'<Prim type="0"/>'.repeat(3)}</PrimList>`;
  assertEquals(draw(project(shape("Path", {}, lists))).shapes[0].points, [0, 0, 4, 0, 0, 3]);
});

Deno.test("renderer: layers get LightBurn's colours and modes, with lines on top", () => {
  const { layers } = draw(project(
    layer(1, { type: "Scan" }) + layer(2, { priority: 0 }) + layer(3, { type: "Offset" }) +
      layer(4, { type: "Scan+Cut" }) + layer(5, { type: "Scan" }, '<SubLayer type="Cut"/>') +
      [30, 29, 5, 4, 3, 2, 1].map((CutIndex) => rect({ CutIndex })).join("") +
      shape("Bitmap", { CutIndex: 2, W: 1, H: 1, Data: TINY_PNG }),
  ));
  assertEquals(layers.map(({ name, color, mode, output }) => [name, color, mode, output]), [
    ["C02", "#FF0000", "image", true],
    ["C01", "#0000FF", "fill", true],
    ["C03", "#00E000", "fill", true],
    ["C04", "#D0D000", "fill+line", true],
    ["C05", "#FF8000", "fill+line", true],
    ["C02", "#FF0000", "line", true],
    ["C29", "#FFDB66", "line", true],
    ["T1", "#F36926", "tool", false],
  ]);
});

const CHOICES = project(
  layer(0, { name: "Outline" }) + layer(1, { doOutput: 0 }) + layer(2, { hide: 1 }) +
    layer(3, { hide: 1, doOutput: 0 }) +
    [0, 1, 2, 3, 30].map((CutIndex) => rect({ CutIndex, at: `${20 * CutIndex} 0` })).join(""),
);
const shown = (options) =>
  draw(CHOICES, options).layers.filter(({ visible }) => visible).map(({ index }) => index);

Deno.test("renderer: a hidden layer is kept, and warned of if the laser would run it", () => {
  const { layers, warnings } = draw(CHOICES);
  assertEquals([layers.length, shown({})], [5, [0, 1, 30]]);
  assertEquals(warnings.map(({ message }) => message.slice(0, 7)), ["Layer 2"]);
});

Deno.test("renderer: outputOnly gives what the laser would run", () => {
  assertEquals(shown({ outputOnly: true }), [0, 2]);
  assertEquals(draw(CHOICES, { outputOnly: true }).box, [-5, -5, 45, 5]);
});

Deno.test("renderer: layers are chosen by index or name", () => {
  assertEquals(shown({ layers: ["outline", 3, "T1"] }), [0, 3, 30]);
  assertEquals(draw(CHOICES, { layers: [0, "Lid"] }).codes, ["unknown-layer"]);
  assertThrows(() => draw(CHOICES, { layers: ["Lid"] }), ConversionError, '0 "Outline"');
});

Deno.test("renderer: what it cannot draw is named in a warning", () => {
  const picture = (more) => shape("Bitmap", { W: 1, H: 1, Data: TINY_PNG, ...more });
  const cases = [
    [shape("Spiral"), "unknown-shape", /\(Spiral\)/],
    [picture({ MaskID: 0 }), "unsupported-feature", /MaskID/],
    [picture({ Gamma: 2 }), "unsupported-feature", /gamma/],
    [picture({ Data: "", File: "C:/a.png" }), "missing-picture", /a\.png" is not opened/],
    [rect({ Cr: -1 }), "unsupported-feature", /negative corner/],
    [rect({}, "<Warp/>"), "unsupported-feature", /Warp/],
    [`<Page>${rect()}</Page>`, "unsupported-feature", /"Page"/],
    [layer(0, { type: "Weld" }), "unsupported-feature", /"Weld"/],
    [shape("Text", { Str: "a", H: 3 }), "text-not-outlined", /cannot be cut/],
  ];
  for (const [content, code, message] of cases) {
    const { codes, warnings } = draw(project(rect() + content));
    assertEquals(codes, [code], content);
    assertMatch(warnings[0].message, message);
  }
});

Deno.test("renderer: many shapes with one fault make one warning", () => {
  const { warnings } = draw(project(rect() + shape("Spiral").repeat(500)));
  assertEquals(warnings.length, 1);
  assertMatch(warnings[0].message, /^Shapes 2 .* and 492 more: /);
});

Deno.test("renderer: takes a project made by hand, with the flags spelled as in a file", () => {
  const Shape = { Type: "Ellipse", Rx: 1, Ry: 1, XForm: { a: 1, b: 0, c: 0, d: 1, e: 5, f: 5 } };
  const { bounds } = lbrn2ToDrawing({
    LightBurnProject: { Shape, MirrorX: "True", MirrorY: "False" },
  });
  assertEquals(bounds, { minX: -6, minY: -6, maxX: -4, maxY: -4 });
});

const tabbed = (settings, content) => project(layer(0, { tabSize: 2, ...settings }) + content);
const cutLength = (xml) => inspectLbrn2(parseLbrn2(xml), { tabs: true }).layers.at(-1).cutLengthMm;

Deno.test("tabs: a gap has its size in mm along the cut, whatever the shape's scale", () => {
  const circle = shape("Ellipse", { Rx: 1, Ry: 1, at: "10 0 0 10 0 0" }, "<Tabs>1,0 0,1</Tabs>");
  assertAlmostEquals(cutLength(tabbed({}, circle)), 20 * Math.PI - 4, 0.005);
  const { shapes } = draw(tabbed({}, circle), { tabs: true });
  assertNear(shapes[0].points.slice(0, 2), [10 * Math.cos(0.1), 10 * Math.sin(0.1)], 0.002);
});

Deno.test("tabs: a gap goes round a corner and over the start, and gaps that overlap join", () => {
  const [corner] = draw(tabbed({}, rect({}, "<Tabs>-5,-5</Tabs>")), { tabs: true }).shapes;
  assertNear(corner.points, [-4, -5, 5, -5, 5, 5, -5, 5, -5, -4]);
  assertEquals(cutLength(tabbed({}, rect({}, "<Tabs>0,5 1,5</Tabs>"))), 37);
});

Deno.test("tabs: a layer that has them switched off is cut whole, with no warning", () => {
  const xml = tabbed({ tabsEnabled: 0 }, rect({}, "<Tabs>0,5</Tabs>"));
  assertEquals([cutLength(xml), draw(xml).codes], [40, []]);
});

Deno.test("tabs: a layer that fills and cuts keeps its fill whole", () => {
  const { layers } = draw(tabbed({ type: "Scan+Cut" }, rect({}, "<Tabs>0,5</Tabs>")), {
    tabs: true,
  });
  assertEquals(layers.map(({ mode, shapes }) => [mode, shapes[0].kind]), [
    ["fill", "rect"],
    ["line", "path"],
  ]);
  assert(!layers[1].shapes[0].verbs.includes("Z"));
});
