import { assertEquals } from "@std/assert";
import { assertNear, draw, project, shape } from "../../testing/projects.ts";

const starOf = (values) => draw(project(shape("Star", { Rx: 4, Ry: 2, N: 4, Ra: 0.5, ...values })));

Deno.test("star: its points lie on its ellipse, with the inner corners between them", () => {
  const half = Math.SQRT1_2;
  assertNear(starOf({}).shapes[0].points.slice(0, 8), [
    0,
    -2,
    2 * half,
    -half,
    4,
    0,
    2 * half,
    half,
  ]);
});

Deno.test("star: a bulge is warned of, and a count that is none costs the shape", () => {
  assertEquals(starOf({ Bu: 0.3 }).codes, ["unsupported-feature"]);
  for (const N of [1, 4.5, 1e9]) {
    assertEquals(starOf({ N }).codes, ["broken-shape", "empty-drawing"]);
  }
});
