// Times that are worked out on paper. A move of length d from rest to rest takes d / v + v / a, or
// 2 √(d / a) if it never reaches v. A scan line of ink d takes d / v + 2 v / a.
import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { ConversionError } from "../base/errors.ts";
import { box, circle, job, line, picture, polygon } from "../testing/jobs.ts";
import { draw, fixture } from "../testing/projects.ts";
import { randomDrawing } from "../testing/random_drawing.ts";
import { inspectDrawing } from "./mod.ts";
import { planJob } from "./plan/plan_job.ts";

const MACHINE = { acceleration: 1000, travelSpeed: 200 };
const cut = (shapes, more) => ({ speedMmPerSecond: 10, shapes, ...more });
const fill = (shapes, scan, mode = "fill") => ({
  mode,
  speedMmPerSecond: 100,
  intervalMm: 0.5,
  runs: [{ mode, scan }],
  shapes,
});
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function assertTakes(layers, seconds, tolerance = 0.001) {
  assertAlmostEquals(inspectDrawing(job(...[layers].flat()), MACHINE).seconds, seconds, tolerance);
}

Deno.test("time: a cut stops at its corners, and not where it goes straight on", () => {
  assertTakes(cut([line(0, 0, 100, 0)]), 10 + 0.01);
  assertTakes(cut([box(0, 0, 25)]), 10 + 4 * 0.01);
  assertTakes(cut([line(0, 0, 30, 0, 30, 0, 100, 0)]), 10 + 0.01);
  assertTakes(cut(many(100, (i) => line(i * 37 % 100, 0, i * 37 % 100 + 1, 0))), 10 + 0.01);
  assertTakes(cut([box(0, 0, 2.5)], { speedMmPerSecond: 500 }), 4 * 2 * Math.sqrt(2.5 / 1000));
});

Deno.test("time: a curve is followed no faster than √(a r)", () => {
  assertTakes(cut([circle(0, 0, 10)]), 2 * Math.PI + 0.01, 0.003);
  assertTakes(cut([circle(0, 0, 10)], { speedMmPerSecond: 900 }), 0.2 * Math.PI + 0.1, 0.01);
});

Deno.test("time: travel goes to the nearest end, and counts for the layer that it leads to", () => {
  const lines = [line(0, 500, 10, 500), line(0, 0, 10, 0), line(0, 100, 10, 100)];
  assertTakes(cut(lines), 3 * 1.01 + (100 / 200 + 0.2) + (400 / 200 + 0.2));
  const { layers } = inspectDrawing(job(cut([lines[1]]), cut([lines[2]])), MACHINE);
  assertEquals(layers.map(({ seconds }) => seconds), [1.01, 1.71]);
});

Deno.test("time: passes stay at a shape, and a repeat goes round all of them", () => {
  const shapes = [box(0, 0, 25), box(100, 0, 25)];
  assertTakes(cut(shapes, { passes: 3 }), 6 * 10.04 + 0.7);
  assertTakes(cut(shapes, { passes: 3, repeat: 2 }), 12 * 10.04 + 3 * 0.7);
});

Deno.test("time: a fill is swept from first ink to last, with a turn for each line", () => {
  assertTakes(fill([box(0, 0, 50, 10)]), 20 * (0.5 + 0.2));
  assertTakes(fill([box(0, 0, 50, 10), box(1, 1, 48, 8)]), 20 * (0.5 + 0.2));
  assertTakes(fill([box(0, 0, 10), box(190, 0, 10)]), 20 * (2 + 0.2));
  assertTakes(fill([box(0, 0, 10), box(0, 110, 10)]), 40 * (0.1 + 0.2) + 0.7);
  assertTakes(fill([box(0, 0, 10), line(0, 0, 90, 0, 90, 90)]), 20 * (0.1 + 0.2));
  // The lines are 20 mm on average, and their ends move by 38 mm on one side.
  assertTakes(fill([polygon(0, 0, 40, 0, 0, 10)]), 20 * (0.2 + 0.2) + 38 / 2 / 100);
  assertTakes({ ...fill([box(0, 0, 50, 400)]), intervalMm: 0.001 }, 400_000 * 0.7);
});

Deno.test("time: scan settings", () => {
  const bar = [box(0, 0, 50, 10)];
  assertTakes(fill(bar, { angleDegrees: 90 }), 100 * (0.1 + 0.2));
  assertTakes(fill(bar, { crossHatch: true }), 14 + 30 + 2 * Math.sqrt(Math.hypot(25, 5) / 1000));
  assertTakes(fill(bar, { oneWay: true }), 20 * (0.7 + 60 / 200 + 0.2));
  assertTakes(fill(bar, { overscanPercent: 20 }), 20 * (90 / 100 + 0.1));
  assertTakes(fill(bar, { overscanPercent: 1 }), 14);
  assertTakes(fill(bar, { followsOutline: true }), 1000 / 120 * (1.2 + 4 * 0.1));
  const slope = [polygon(0, 0, 40, -30, 46, -22, 6, 8)];
  assertTakes(fill(slope, { angleDegrees: Math.atan2(3, 4) * 180 / Math.PI }), 14);
});

Deno.test("time: shapes, groups and floods are swept one after the other", () => {
  const apart = [box(0, 0, 10), box(190, 0, 10)];
  const across = Math.hypot(190, 10) / 200 + 0.2;
  assertTakes(fill(apart, { separately: "shapes" }), 40 * 0.3 + across);
  assertTakes(fill(apart, { separately: "groups" }), 40 * 0.3 + across);
  const grouped = apart.map((shape) => ({ ...shape, groups: [1] }));
  assertTakes(fill(grouped, { separately: "groups" }), 20 * 2.2);
  const frame = [box(0, 0, 200, 30), box(10, 10, 180, 10)];
  assertTakes(fill(frame, { flood: true }), 40 * 2.2 + 20 * 2 * 0.3);
});

Deno.test("time: a picture is swept over its whole frame", () => {
  assertTakes({ ...fill([picture(0, 0, 50, 10)], {}, "image"), passes: 2 }, 2 * 14);
});

Deno.test("time: sub_layer is a fill, and then 120 mm of cut", () => {
  const { seconds, layers: [{ runs }] } = inspectDrawing(draw(fixture("sub_layer")));
  assertEquals(
    runs.map((run) => [run.mode, run.speedMmPerSecond, run.powerPercent, run.lengthMm]),
    [
      ["fill", 300, 20, 0],
      ["line", 5, 90, 120],
    ],
  );
  assertAlmostEquals(runs[0].seconds, 200 * (20 / 300 + 0.2), 0.001);
  const travel = 2 * 2 * Math.sqrt(Math.hypot(5, 5) / 3000);
  assertAlmostEquals(runs[1].seconds, 24 + 8 * 5 / 3000 + travel, 0.001);
  assertAlmostEquals(seconds, runs[0].seconds + runs[1].seconds, 0.002);
});

Deno.test("time: global_repeat is run 200 times", () => {
  const { seconds, layers } = inspectDrawing(draw(fixture("global_repeat")));
  assertEquals([layers[0].repeat, "projectSettings" in layers[0]], [200, false]);
  assertAlmostEquals(seconds, 200 * 4 * 2 * Math.sqrt(10 / 3000), 0.001);
});

Deno.test("time: a layer with no speed makes the total unknown, unless it is not run", () => {
  const timesOf = (second) => {
    const { seconds, layers } = inspectDrawing(job(cut([box(0, 0, 25)]), second), MACHINE);
    return [seconds, ...layers.map((layer) => layer.seconds)];
  };
  const shapes = [box(0, 0, 5)];
  assertEquals(timesOf({ shapes }), [null, 10.04, null]);
  assertEquals(timesOf({ shapes, speedMmPerSecond: 0, visible: false }), [null, 10.04, null]);
  const runs = [{ mode: "line" }, { mode: "line", passes: 1 }];
  assertEquals(timesOf(cut(shapes, { runs })), [null, 10.04, null]);
  assertEquals(timesOf({ shapes, output: false }), [10.04, 10.04, 0]);
  assertEquals(inspectDrawing(job()).seconds, 0);
});

Deno.test("time: a machine that cannot move is refused", () => {
  assertThrows(() => inspectDrawing(job(), { acceleration: 0 }), ConversionError, "acceleration 0");
  assertThrows(() => inspectDrawing(job(), { travelSpeed: NaN }), ConversionError, "travelSpeed");
});

Deno.test("time: a random job takes longer than its lines alone, and less on a quicker machine", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const drawing = randomDrawing(seed);
    const { seconds, layers } = inspectDrawing(drawing);
    for (const { runs, repeat = 1 } of layers.filter(({ output }) => output)) {
      for (const run of runs) {
        const burning = repeat * run.passes * run.lengthMm / run.speedMmPerSecond;
        assert(run.seconds >= 0.999 * burning, `seed ${seed}`);
      }
    }
    assert(inspectDrawing(drawing, { acceleration: 9000 }).seconds <= seconds, `seed ${seed}`);
  }
});

Deno.test("order: a hole comes before its part, though another part's box is around it too", () => {
  const part = box(0, 0, 100, 20);
  const corner = polygon(-2, -2, 30, -2, 30, -1, -1, -1, -1, 30, -2, 30);
  const [{ moves }] = planJob(job([part, corner, box(20, 10, 2)]).layers);
  assertEquals(moves.map(({ lengthMm }) => lengthMm), [128, 8, 240]);
});

Deno.test("area: is near for thousands of nested outlines", () => {
  const shapes = many(4000, (i) => polygon(-i - 1, 0, 0, -i - 1, i + 1, 0, 0, i + 1));
  const [{ filledAreaMm2 }] = inspectDrawing(job(fill(shapes))).layers;
  assertAlmostEquals(filledAreaMm2 / (4000 * 4001), 1, 0.005);
});
