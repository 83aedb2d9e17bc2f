import { assertEquals } from "@std/assert";
import { seeded } from "../testing/random.ts";
import { PointTree } from "./point_tree.ts";

Deno.test("PointTree agrees with a plain list, as points crowd, leave and come back", () => {
  for (const count of [0, 1, 8, 9, 17, 65, 300]) {
    const random = seeded(count);
    const whole = (max) => Math.floor(random(0, max));
    const points = Array.from({ length: count }, () => ({ x: whole(9), y: whole(30), isIn: true }));
    const tree = new PointTree(Float64Array.from(points.flatMap(({ x, y }) => [x, y])), 2);
    for (let round = 0; round < 400; round++) {
      const id = whole(count);
      if (count > 0) tree.set(id, points[id].isIn = random() < 0.3);
      const [x, y] = [random(0, 9), random(0, 30)];
      const ids = points.flatMap(({ isIn }, i) => isIn ? [i] : []);
      assertEquals(
        tree.search((low, high, at) => low[at] <= x && high[at + 1] >= y).sort((a, b) => a - b),
        ids.filter((i) => points[i].x <= x && points[i].y >= y),
      );
      const gapTo = (i) =>
        i === undefined ? Infinity : Math.hypot(points[i].x - x, points[i].y - y);
      assertEquals(gapTo(tree.nearest(x, y)), Math.min(...ids.map(gapTo)));
    }
  }
});
