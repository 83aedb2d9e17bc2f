// How the check and the time grow with the number of shapes, in usual layouts and in hostile ones.
import process from "node:process";
import type { Drawing, Shape } from "../../src/geometry/drawing.ts";
import { checkDrawing, inspectDrawing } from "../../src/job/mod.ts";
import { arc, box, circle, job, line, polygon } from "../../src/testing/jobs.ts";
import { seeded } from "../../src/testing/random.ts";
import { median, report } from "./measure.ts";

const SMALL = 25_000;
const LARGE = 250_000;
const N_LOG_N = LARGE * Math.log(LARGE) / (SMALL * Math.log(SMALL));
const CUT = { speedMmPerSecond: 10, powerPercent: 80 };
const FILL = { mode: "fill", speedMmPerSecond: 300, powerPercent: 20 } as const;

function many(count: number, shapeAt: (i: number) => Shape): Shape[] {
  return Array.from({ length: count }, (_, i) => shapeAt(i));
}

function grid(count: number, shapeAt: (x: number, y: number) => Shape): Shape[] {
  const columns = Math.ceil(Math.sqrt(count));
  return many(count, (i) => shapeAt(i % columns * 10, Math.floor(i / columns) * 10));
}

function cut(shapes: Shape[]): Drawing {
  return job({ ...CUT, shapes });
}

/** Cuts and then fills, so that every finding is looked for. */
function cutAndFill(count: number, shapesOf: (count: number) => Shape[]): Drawing {
  return job({ ...CUT, shapes: shapesOf(count / 2) }, { ...FILL, shapes: shapesOf(count / 2) });
}

const LAYOUTS: Record<string, (count: number) => Drawing> = {
  "parts with a filled dot": (count) =>
    job(
      { ...CUT, shapes: grid(count / 2, (x, y) => box(x, y, 8)) },
      { ...FILL, shapes: grid(count / 2, (x, y) => circle(x + 4, y + 4, 1)) },
    ),
  "tiles that share sides": (count) => cut(grid(count, (x, y) => box(x, y, 10))),
  "outlines with gaps": (count) =>
    cut(grid(count, (x, y) => line(x + 0.3, y, x + 8, y, x, y + 8, x, y))),
  "long lines that cross": (count) => {
    const random = seeded(1);
    return cut(many(count, () => line(...Array.from({ length: 4 }, () => random(0, 1000)))));
  },
  "long parallel lines": (count) => {
    const random = seeded(1);
    return cut(many(count, (i) => {
      const [from, to] = [random(0, count / 10), random(0, count / 10)];
      return line(from + i / 10, from, to + i / 10, to);
    }));
  },
  "lines along one line": (count) => cut(many(count, (i) => line(i, i, i + count, i + count))),
  "lines from one point": (count) =>
    cut(many(count, (i) => line(0, 0, count * Math.cos(i), count * Math.sin(i)))),
  "nested squares": (count) =>
    cutAndFill(count, (n) => many(n, (i) => box(-i / 10, -i / 10, 1 + i / 5))),
  "nested corners": (count) =>
    cutAndFill(
      count,
      (n) => many(n, (i) => polygon(0, i, i, i, i, 0, i + 0.5, 0, i + 0.5, i + 0.5, 0, i + 0.5)),
    ),
  "nested circles": (count) =>
    cut(many(count, (i) => arc([0, 0, LARGE / 50 * (i + 1) / count], 0, 360, 4))),
  "all on one spot": (count) => cutAndFill(count, (n) => many(n, () => circle(0, 0, 2))),
};

/** CPU time, which other work on the machine changes less than the clock's. */
function cpuMs(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function run(): void {
  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const small = layout(SMALL);
    const large = layout(LARGE);
    for (const [what, work] of Object.entries({ Check: checkDrawing, Time: inspectDrawing })) {
      work(small);
      const before = cpuMs(() => work(small));
      const largeMs = cpuMs(() => work(large));
      const after = [cpuMs(() => work(small)), cpuMs(() => work(small))];
      report(
        `${what}, ${LARGE} over ${SMALL}: ${name}`,
        largeMs,
        median([before, ...after]),
        "ms",
        `n log n: ${N_LOG_N.toFixed(1)}`,
      );
    }
  }
}
