import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { ConversionError } from "../base/errors.ts";
import { seeded } from "../testing/random.ts";
import { drawingOf } from "./assemble.ts";
import { joinEnds } from "./join_ends.ts";
import { lengthOf } from "./segments.ts";

const SETTINGS = { name: "", color: "#000000", mode: "line", visible: true, priority: 0 };
const drawn = (...layers) =>
  drawingOf(layers.map((shapes, index) => ({ ...SETTINGS, index, shapes })));
const path = (verbs, ...points) => ({ kind: "path", verbs: [...verbs], points });
const line = (...points) => path("M".padEnd(points.length / 2, "L"), ...points);
const sidesOf = (...corners) =>
  corners.map((corner, i) => line(...corner, ...corners[(i + 1) % corners.length]));
const square = (x, y) => sidesOf([x, y], [x + 1, y], [x + 1, y + 1], [x, y + 1]);
const joined = (shapes, mm = 0.01) => joinEnds(drawn(shapes), mm).drawing.layers[0].shapes;
const verbsOf = (shapes) => shapes.map(({ verbs }) => verbs.join("")).sort();

Deno.test("joinEnds closes loose lines in any order and direction, and counts", () => {
  const shapes = [line(0, 0, 2, 0), line(0, 1, 2, 1), line(2, 0, 2, 1), line(0, 1, 0, 0.008)];
  const { drawing, ...tally } = joinEnds(drawn(shapes), 0.01);
  assertEquals(drawing.layers[0].shapes, [path("MLLLZ", 0, 0, 2, 0, 2, 1, 0, 1)]);
  assertEquals(tally, { joints: 4, closed: 1, widestGapMm: 0.008 });
  assertEquals(verbsOf(joined(shapes, 0.007)), ["MLLLL"]);
});

Deno.test("joinEnds turns a curve round, and ends a closing curve on the start", () => {
  assertEquals(
    joined([line(0, 0, 9, 0), path("MC", 0, 0.001, 1, 5, 8, 6, 9, 0)]),
    [path("MLCZ", 0, 0, 9, 0, 8, 6, 1, 5, 0, 0)],
  );
});

Deno.test("joinEnds grows an open path at both ends, in its first part's direction and place", () => {
  const dot = { kind: "ellipse", cx: 0, cy: 0, rx: 1, ry: 1 };
  assertEquals(
    joined([line(1, 0, 2, 0), dot, line(3, 1, 2, 0), line(1, 0, 0, 1)]),
    [line(0, 1, 1, 0, 2, 0, 3, 1), dot],
  );
});

Deno.test("joinEnds closes a nearly closed subpath within its shape", () => {
  const shape = path("MLLZMLLL", 0, 0, 9, 0, 9, 9, 5, 1, 8, 1, 8, 4, 5, 1.005);
  assertEquals(joined([shape]), [path("MLLZMLLZ", 0, 0, 9, 0, 9, 9, 5, 1, 8, 1, 8, 4)]);
});

Deno.test("joinEnds leaves alone other layers, specks, lines there and back, and all at 0", () => {
  const apart = drawn([line(0, 0, 1, 0), line(5, 5, 5.001, 5), line(7, 7, 8, 8, 7, 7)], [
    line(1, 0, 1, 1),
  ]);
  assert(joinEnds(apart, 0.01).drawing === apart);
  assertEquals(joined(square(0, 0), 0), square(0, 0));
  assertThrows(() => joinEnds(apart, -1), ConversionError, "Cannot use join -1");
});

Deno.test("joinEnds closes loops past spurs, shared corners and shared sides", () => {
  assertEquals(verbsOf(joined([line(-1, -1, 0, 0), ...square(0, 0), line(1, 1, 2, 2)])), [
    "ML",
    "ML",
    "MLLLZ",
  ]);
  assertEquals(verbsOf(joined([...square(0, 0), ...square(1, 1)])), ["MLLLZ", "MLLLZ"]);
  assertEquals(verbsOf(joined([...square(0, 0), ...square(1, 0)])), ["MLLLZ", "MLLLZ"]);
});

Deno.test("joinEnds never joins a segment to its double", () => {
  assertEquals(verbsOf(joined([line(0, 0, 1, 0), line(1, 0, 0, 0)])), ["ML", "ML"]);
  assertEquals(verbsOf(joined(square(0, 0).flatMap((side) => [side, side]))), ["MLLLZ", "MLLLZ"]);
  const [top, ...others] = square(0, 0);
  assertEquals(verbsOf(joined([top, top, ...others])), ["ML", "MLLLZ"]);
});

Deno.test("joinEnds keeps segments that are shorter than the tolerance in line", () => {
  const steps = Array.from({ length: 50 }, (_, i) => line(i / 500, 0, (i + 1) / 500, 0));
  assertEquals(verbsOf(joined(steps)), ["M" + "L".repeat(50)]);
});

Deno.test("joinEnds keeps the groups that a path's parts share, and joins within them first", () => {
  const grouped = (shapes, ...groups) => shapes.map((shape) => ({ ...shape, groups }));
  const [a, b] = [grouped(square(0, 0), 1, 2), grouped(square(1, 0), 1, 3)];
  const mixed = a.flatMap((side, i) => [side, b[i]]);
  assertEquals(joined(mixed).map(({ groups }) => groups), [[1, 2], [1, 3]]);
  assertEquals(joined([a[0], b[0]])[0].groups, [1]);
  assertEquals(joined([a[0], line(1, 0, 5, 5)]), [line(0, 0, 1, 0, 5, 5)]);
});

Deno.test("joinEnds finds random polygons again in their shaken, shuffled sides", () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = seeded(seed);
    const shaken = (corner) => corner.map((value) => value + random(-0.0035, 0.0035));
    const sides = Array.from({ length: 6 }, () => {
      const corners = Array.from({ length: 7 }, () => [random(-99, 99), random(-99, 99)]);
      return corners.map((corner, i) => [shaken(corner), shaken(corners.at(i - 1))]);
    }).flat().map((ends) => line(...(random() < 0.5 ? ends : ends.reverse()).flat()));
    const shuffled = sides.map((side) => [random(), side]).sort((a, b) => a[0] - b[0]);
    const shapes = joined(shuffled.map(([, side]) => side));
    assertEquals(verbsOf(shapes), Array(6).fill("MLLLLLLZ"), `seed ${seed}`);
  }
});

Deno.test("joinEnds loses nothing of a random web, and shuts no gap over the tolerance", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = seeded(seed);
    const place = () => Math.floor(random(0, 4)) * 10 + random(0, 0.012);
    const web = Array.from({ length: 40 }, () => line(place(), place(), place(), place()));
    const { drawing, joints, widestGapMm } = joinEnds(drawn(web), 0.01);
    const total = (shapes) => shapes.reduce((sum, shape) => sum + lengthOf(shape), 0);
    assert(joints > 0 && widestGapMm <= 0.01, `seed ${seed}`);
    assertAlmostEquals(total(drawing.layers[0].shapes), total(web), joints * 0.01, `seed ${seed}`);
  }
});

Deno.test("joinEnds shuts no tab, and keeps the places of tabs and each share of the power", () => {
  const pieces = [line(0, 0, 5, 0), line(5.5, 0, 9, 0)].map((part) => ({ ...part, tabbed: true }));
  assertEquals(joined(pieces, 1), pieces);
  const half = { powerScalePercent: 50 };
  assertEquals(
    joined([
      { ...line(0, 0, 1, 0), ...half, tabs: [0.5, 0] },
      { ...line(1, 0, 2, 1), ...half },
      line(2, 1, 3, 0),
    ]),
    [{ ...line(0, 0, 1, 0, 2, 1), ...half, tabs: [0.5, 0] }, line(2, 1, 3, 0)],
  );
});
