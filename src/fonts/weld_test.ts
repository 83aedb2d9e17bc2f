import { assertAlmostEquals } from "@std/assert";
import { evenOddArea } from "../geometry/area.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import { loadWelder } from "./weld.ts";

Deno.test("weld: a glyph in which a level edge turns back on itself loses no area", async () => {
  const glyph = new PathBuilder();
  glyph.polygon([0, 0, 2, 0, 2, 3, 0, 3]);
  glyph.polygon([1, 4, 2, 4, -1, 5, 2, 5, 1, 5]);
  const welded = (await loadWelder())([glyph.finish()]);
  assertAlmostEquals(
    evenOddArea(welded.map((path) => ({ ...path, kind: "path" }))),
    6 + 5 / 6,
    0.01,
  );
});
