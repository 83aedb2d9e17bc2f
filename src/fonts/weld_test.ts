import { assertAlmostEquals } from "@std/assert";
import { evenOddArea } from "../geometry/area.ts";
import { PathBuilder } from "../geometry/path_builder.ts";
import { loadWelder } from "./weld.ts";

Deno.test("weld: a glyph in which a level edge turns back on itself loses no area", async () => {
  const glyphs = [[4, 4, 8, 4, 8, 6, 2, 6, 4, 6], [4, 0, 8, 0, 8, 4, 4, 4]].map((points) => {
    const glyph = new PathBuilder();
    glyph.polygon(points);
    return glyph.finish();
  });
  const welded = (await loadWelder())(glyphs).map((path) => ({ ...path, kind: "path" }));
  assertAlmostEquals(evenOddArea(welded), 4 * 6, 0.01);
});
