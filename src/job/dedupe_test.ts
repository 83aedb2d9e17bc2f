import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { transformPoints } from "../geometry/matrix.ts";
import { flatten, sliceSegment } from "../geometry/segments.ts";
import { arc, box, circle, job, line, polygon } from "../testing/jobs.ts";
import { draw, fixture } from "../testing/projects.ts";
import { seeded } from "../testing/random.ts";
import { dedupe } from "./dedupe.ts";
import { checkDrawing, inspectDrawing } from "./mod.ts";
import { subpathsIn } from "./outlines.ts";

const left = (layer) => dedupe(job(layer)).drawing.layers[0].shapes;
const removedMm = (...shapes) => dedupe(job(shapes)).removedMm;
const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const dice = (seed) => {
  const random = seeded(Math.imul(seed, 0x9e3779b1));
  return { random, whole: (min, max) => Math.floor(random(min, max + 1)) };
};
const roundOfLines = (cx, cy, radius, sides) =>
  polygon(
    ...many(sides, (i) => 2 * Math.PI * i / sides)
      .flatMap((angle) => [cx + radius * Math.cos(angle), cy + radius * Math.sin(angle)]),
  );

Deno.test("dedupe: cut_twice loses 10 mm, and 130 mm are left", () => {
  const { drawing, ...tally } = dedupe(draw(fixture("cut_twice")));
  assertEquals(tally, { count: 1, removedMm: 10, leftMm: 0 });
  assertEquals(inspectDrawing(drawing).layers[0].cutLengthMm, 130);
  assertEquals(checkDrawing(drawing).findings, []);
});

Deno.test("dedupe: an outline that loses a side stays one path, in its groups and at its power", () => {
  const own = { groups: [4], powerScalePercent: 50 };
  assertEquals(left([{ ...box(0, 0, 10), ...own }, { ...box(0, -10, 10), ...own }]), [
    { ...box(0, 0, 10), ...own },
    { ...line(0, 0, 0, -10, 10, -10, 10, 0), ...own },
  ]);
});

Deno.test("dedupe: of two copies the first stays whole, whatever rounding did to them", () => {
  const blurred = polygon(-0.001, 0, 10.001, 0.001, 10, 9.999, 0.001, 10.002);
  assertEquals(left([box(0, 0, 10), blurred]), [box(0, 0, 10)]);
  assertEquals(left([blurred, box(0, 0, 10)]), [blurred]);
  assertEquals(left([line(0, 0, 10, 0), box(0, 0, 10)]), [box(0, 0, 10)]);
  assertEquals(left(many(500, () => circle(0, 0, 5))), [circle(0, 0, 5)]);
});

Deno.test("dedupe: finds a path that runs back over itself, and curves that are cut up otherwise", () => {
  assertEquals(left([polygon(0, 0, 7, 0)]), [line(0, 0, 7, 0)]);
  assertAlmostEquals(removedMm(circle(0, 0, 20), arc([0, 0, 20], 100, 10, 3)), 10 * Math.PI, 0.02);
  assertAlmostEquals(removedMm(circle(0, 0, 5), roundOfLines(0, 0, 5, 100)), 10 * Math.PI, 0.02);
  const drop = { kind: "path", verbs: ["M", "C", "Z"], points: [0, 0, 30, 9, 9, 30, 0, 0] };
  assertEquals(left([drop, { ...drop }]), [drop]);
  const noHandles = { kind: "path", verbs: ["M", "C"], points: [2, 0, 2, 0, 8, 0, 8, 0] };
  assertAlmostEquals(removedMm(noHandles, line(0, 0, 3, 0), line(7.8, 0, 20, 0)), 1.2, 0.001);
});

Deno.test("dedupe: what touches, crosses, runs beside or goes on is left as it is", () => {
  const layouts = {
    crossing: [line(0, 0, 100, 0), line(0, -0.05, 100, 0.05)],
    wedge: [line(0, 0, 100, 0), line(0, 0, 100, 0.1)],
    hatch: many(20, (i) => line(0, i * 0.01, 10, i * 0.01)),
    tangent: [circle(0, 0, 100), circle(1, 0, 99), circle(150, 0, 50), line(-9, 100, 9, 100)],
    tangentInSteps: [roundOfLines(0, 0, 20, 2000), line(20, -9, 20, 9), circle(-30, 0, 10)],
    endToEnd: many(200, (i) => line(i / 250, 0, (i + 1) / 250, 0)),
    lens: [arc([0, 0, 9], 0, 60, 1), line(9, 0, 4.5, 4.5 * Math.sqrt(3))],
  };
  for (const [name, shapes] of Object.entries(layouts)) {
    const drawing = job(shapes);
    assert(dedupe(drawing).drawing === drawing, name);
  }
  assertEquals(dedupe(job([box(0, 0, 5)], [box(0, 0, 5)])).count, 0);
});

Deno.test("dedupe: no fill changes, and it tells what it had to leave", () => {
  const shapes = [box(0, 0, 10), box(10, 0, 10), box(10, 0, 10)];
  assertEquals(left({ mode: "fill", shapes }), shapes);
  const both = job({ mode: "fill+line", shapes: [...shapes, line(0, 0, 4, 0)] });
  assertEquals(dedupe(both), { drawing: both, count: 0, removedMm: 0, leftMm: 54 });
});

Deno.test("dedupe: a weaker line, or one with tabs, stands in for no other", () => {
  const weak = { ...box(0, 0, 10), powerScalePercent: 10 };
  const tabbed = { ...box(0, 0, 10), tabs: [5, 0] };
  const { drawing, leftMm } = dedupe(job([weak, tabbed, box(0, 0, 10), weak, tabbed]));
  assertEquals([drawing.layers[0].shapes, leftMm], [[weak, tabbed, box(0, 0, 10)], 80]);
});

Deno.test("dedupe: with a kerf offset, a copy goes and a shared side stays", () => {
  const shapes = [box(0, 0, 10), box(10, 0, 10)];
  assertEquals(left({ notApplied: ["a kerf offset"], shapes: [...shapes, box(0, 0, 10)] }), shapes);
});

/** Counts how often each step of a lattice is cut. `toLattice` maps a point onto it. */
function stepsOf(shapes, toLattice) {
  const counts = new Map();
  for (const subpath of shapes.flatMap(subpathsIn)) {
    const points = flatten(subpath, 0.01);
    for (let i = 2; i < points.length; i += 2) {
      const [x0, y0] = toLattice(points[i - 2], points[i - 1]);
      const [x1, y1] = toLattice(points[i], points[i + 1]);
      const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
      const [dx, dy] = [(x1 - x0) / steps, (y1 - y0) / steps];
      for (let k = 0.5; k < steps; k++) {
        const key = `${x0 + k * dx} ${y0 + k * dy} ${dx * dy + 0}`;
        counts.set(key, (counts.get(key) ?? 0) + 1);
      }
    }
  }
  return counts;
}

Deno.test("dedupe: by brute force, each step of random lines on a lattice is then cut once", () => {
  for (let seed = 1; seed <= 60; seed++) {
    const { random, whole } = dice(seed);
    const [a, b] = [random(-3, 3), random(1, 3)];
    const placed = (points) =>
      transformPoints(points, { a, b, c: -b, d: a, e: 70, f: -40 })
        .map((value) => value + (seed % 2) * random(-0.0002, 0.0002));
    const toLattice = (x, y) =>
      [a * (x - 70) + b * (y + 40), a * (y + 40) - b * (x - 70)]
        .map((value) => Math.round(value / (a * a + b * b)));
    const shapes = many(whole(2, 60), () => {
      const [x, y, w, h] = [whole(0, 12), whole(0, 3), whole(1, 12), whole(1, 3)];
      return [
        () => polygon(...placed([x, y, x + w, y, x + w, y + h, x, y + h])),
        () => line(...placed([x + w, y, x, y, x + h, y + h])),
        () => line(...placed([x, y, x + w, y, x - h, y])),
      ][whole(0, 2)]();
    });
    const before = stepsOf(shapes, toLattice);
    const { drawing, removedMm } = dedupe(job(shapes));
    const once = new Map([...before.keys()].map((key) => [key, 1]));
    assertEquals(stepsOf(drawing.layers[0].shapes, toLattice), once, `seed ${seed}`);
    let extraMm = 0;
    for (const [key, count] of before) {
      extraMm += (count - 1) * Math.hypot(a, b) * (key.endsWith(" 0") ? 1 : Math.SQRT2);
    }
    assertAlmostEquals(removedMm, extraMm, 0.02, `seed ${seed}`);
    const found = checkDrawing(job(shapes)).findings.find(({ code }) => code === "double-cut");
    assertAlmostEquals(found?.lengthMm ?? 0, extraMm, 0.02, `seed ${seed}`);
  }
});

/** Counts how often each ray at an odd 5° meets the shapes, for each whole radius. */
function raysOf(shapes) {
  const counts = new Map();
  for (const subpath of shapes.flatMap(subpathsIn)) {
    const points = flatten(subpath, 0.002);
    const sectorAt = (i) =>
      Math.round(Math.atan2(points[i + 1], points[i]) * 18 / Math.PI + 36) % 36;
    for (let i = 2; i < points.length; i += 2) {
      const [low, high] = [sectorAt(i - 2), sectorAt(i)].sort((p, q) => p - q);
      const key = `${Math.round(Math.hypot(points[i], points[i + 1]))} ${low} ${high}`;
      if (low !== high) counts.set(key, (counts.get(key) ?? 0) + 1);
    }
  }
  return counts;
}

Deno.test("dedupe: by brute force, each sector of random arcs is then cut once", () => {
  for (let seed = 1; seed <= 50; seed++) {
    const { whole } = dice(seed);
    const shapes = many(whole(2, 25), () => {
      const [from, sectors, way] = [whole(0, 35), whole(1, 36), whole(0, 1) * 2 - 1];
      // An odd number of halves would put a joint on a ray.
      const curves = [1, 2, 3, 4, 5, 6, 7, 9].filter((n) => n >= sectors / 9 && n % 2 === 1)[0];
      return arc([0, 0, whole(8, 10)], 10 * from, 10 * (from + way * sectors), curves);
    });
    const once = new Map([...raysOf(shapes).keys()].map((key) => [key, 1]));
    assertEquals(raysOf(left(shapes)), once, `seed ${seed}`);
  }
});

Deno.test("dedupe: a part of a random curve goes, though the curve loops or turns sharply", () => {
  const curve = (points) => ({ kind: "path", verbs: ["M", "C"], points });
  const { random } = dice(1);
  for (let round = 0; round < 300; round++) {
    const whole = many(8, () => random(0, 60));
    const part = sliceSegment(whole, random(0, 0.4), random(0.6, 1));
    assertEquals(left([curve(part), curve(whole)]), [curve(whole)], `round ${round}`);
  }
});

Deno.test("dedupe: a thousand lines that are staggered along one leave its length", () => {
  const shapes = many(1000, (i) => line(i, 0, i + 1000, 0));
  assertAlmostEquals(removedMm(...shapes), 1000 * 1000 - 1999, 1e-6);
});
