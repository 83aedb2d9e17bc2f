import { assertEquals, assertMatch } from "@std/assert";
import { byJobOrder } from "../../geometry/drawing.ts";
import { indicesFor } from "../../geometry/layer_indices.ts";
import { hexOf, rgbOf } from "../../geometry/rgb.ts";
import { drawingWith, rewrite, SQUARE } from "../../testing/rewrite.ts";
import { draw, fixture, layer, project, rect, subLayer } from "../../testing/projects.ts";

const [PICTURE] = draw(fixture("picture_reused")).shapes;
const indicesOf = (...layers) =>
  rewrite(drawingWith(...layers)).project.CutSetting.map(({ index }) => index);
const greys = (count, more = () => ({})) =>
  Array.from({ length: count }, (_, i) => ({ color: `rgb(${i} ${i} ${i})`, ...more(i) }));

Deno.test("project layers: a colour takes the palette's nearest that is free, and merges nothing", () => {
  assertEquals(indicesOf({ color: "#00FF00" }, { color: "red" }), [3, 2]);
  assertEquals(indicesOf({ color: "#FE0101" }, { color: "#FF0000" }), [10, 2]);
  const { drawn, codes } = rewrite(drawingWith(...greys(30)));
  assertEquals([drawn.layers.length, codes], [30, []]);
});

Deno.test("project layers: an index that a reader gave for the colour stands, and no other", () => {
  const reds = ["#FF0000", "#FE0000", "#FE0000"].map((color) => rgbOf(color));
  const given = indicesFor(reds).map((index, i) => ({ index, color: hexOf(reds[i]) })).reverse();
  assertEquals(indicesOf(...given), given.map(({ index }) => index));
  assertEquals(indicesOf({ color: "red" }, { color: "black" }, { color: "blue" }), [2, 0, 1]);
  assertEquals(indicesOf({ index: 2 }, { index: 3, color: "#FE0000" }), [2, 10]);
});

Deno.test("project layers: one from a project keeps its index, whatever colour it was given", () => {
  assertEquals(indicesOf({ index: 7, color: "red", projectSettings: [{}] }), [7]);
});

Deno.test("project layers: tools take T1 and T2, and nothing else does", () => {
  const layers = [{ mode: "tool" }, { mode: "tool", index: 30 }, { index: 31 }];
  assertEquals(indicesOf(...layers), [31, 30, 14]);
});

Deno.test("project layers: pictures and outlines are parted, and share an index", () => {
  const { drawn } = rewrite(drawingWith({ index: 4, shapes: [SQUARE, PICTURE] }));
  assertEquals(drawn.layers.map(({ index, mode }) => [index, mode]), [[4, "image"], [4, "line"]]);
});

Deno.test("project layers: the job keeps its order when indices change", () => {
  for (const priorities of [[0, 0, 0], [-1, 0.2, 0.4]]) {
    const layers = ["red", "blue", "black"].map((color, i) => ({ color, priority: priorities[i] }));
    const { drawn } = rewrite(drawingWith(...layers));
    assertEquals([...drawn.layers].sort(byJobOrder).map(({ index }) => index), [2, 1, 0]);
  }
});

Deno.test("project layers: a fill and its cut with gaps stay apart, each with its own run", () => {
  const settings = layer(0, { type: "Scan", speed: 300 }, subLayer("Cut", { speed: 5 }));
  const { drawn } = rewrite(draw(project(settings + rect({}, "<Tabs>0,5</Tabs>")), { tabs: true }));
  assertEquals(
    drawn.layers.map((
      { mode, speedMmPerSecond, shapes },
    ) => [mode, speedMmPerSecond, shapes[0].kind]),
    [["fill", 300, "rect"], ["line", 5, "path"]],
  );
});

Deno.test("project layers: past 30 they merge, with a warning that names both and no shape lost", () => {
  const { drawn, warnings } = rewrite(drawingWith(...greys(31)));
  assertEquals([drawn.layers.length, drawn.shapes.length], [30, 31]);
  assertEquals(warnings.map(({ code }) => code), ["layers-merged"]);
  assertMatch(warnings[0].message, /layer 29 "L29" takes the shapes of 30 "L30"/);
  assertEquals(rewrite(drawingWith(...greys(3, () => ({ mode: "tool" })))).codes, [
    "layers-merged",
  ]);
});

Deno.test("project layers: a merge keeps a shape's mode, switch and speed where it can", () => {
  const late = [{ mode: "fill" }, { output: false }, { speedMmPerSecond: 1 }];
  const { drawn } = rewrite(drawingWith(...greys(46, (i) => i < 40 ? {} : late[i % 3])));
  for (const kind of late) {
    const [[field, value]] = Object.entries(kind);
    const alike = drawn.layers.filter((layer) => layer[field] === value);
    assertEquals(alike.flatMap(({ shapes }) => shapes).length, 2, field);
  }
});
