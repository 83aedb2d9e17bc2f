import { assertEquals } from "@std/assert";
import { indicesFor, nearestIndex } from "./layer_indices.ts";

Deno.test("layer indices: a colour goes to the palette's own, or else the nearest", () => {
  const colors = [[0, 0, 0], [0, 0, 255], [255, 0, 0], [0, 255, 0]];
  assertEquals(colors.map((color) => nearestIndex(color)), [0, 1, 2, 3]);
});

Deno.test("layer indices: the exact colour keeps its index, and no two layers share one", () => {
  const [nearRed, red] = indicesFor([[250, 0, 0], [255, 0, 0]]);
  assertEquals([nearRed === 2, red], [false, 2]);
  const many = indicesFor(Array.from({ length: 34 }, (_, i) => [i, 0, 0]), [5]);
  const palette = Array.from({ length: 30 }, (_, i) => i).filter((index) => index !== 5);
  assertEquals(many.toSorted((a, b) => a - b), [...palette, 32, 33, 34, 35, 36]);
});
