// Measures PNGs in the runtime that runs it, and with the build of the library that it is told of.
//
//   RUNTIME png_runner SETUP.json
import fs from "node:fs";
import process from "node:process";
import * as peer from "svg2png-wasm";
import type * as Animation from "../../src/entries/animation.ts";
import type * as Png from "../../src/entries/png.ts";
import type { Drawing } from "../../src/geometry/drawing.ts";
import { median, race, report } from "./measure.ts";

export interface Job {
  readonly svg: string;
  readonly size: { width: number; height: number };
}

export interface Setup {
  /** What to import the entries by. */
  readonly entries: { png: string; animation: string };
  readonly peerWasm: string;
  readonly fontFile: string;
  readonly jobs: readonly Job[];
  readonly drawings: readonly Drawing[];
}

const ROUNDS = 3;
const FRAMES = { duration: 8, fps: 25 };
const APNG_PX = 640;

const setup: Setup = JSON.parse(fs.readFileSync(process.argv[2]!, "utf8"));
const { svg2png, drawingToPng }: typeof Png = await import(setup.entries.png);
const { drawingToApng }: typeof Animation = await import(setup.entries.animation);
await peer.initialize(fs.readFileSync(setup.peerWasm));

await measureFonts();
const hasPictures = ({ svg }: Job): boolean => svg.includes("<image");
await measureStills("without pictures", setup.jobs.filter((job) => !hasPictures(job)));
await measureStills("with pictures", setup.jobs.filter(hasPictures));
await measureJobs();

/** The two take turns on each file, so that a change in the machine's load falls on both. */
async function measureStills(kind: string, jobs: readonly Job[]): Promise<void> {
  if (jobs.length === 0) return;
  for (const { svg, size } of jobs) await svg2png(svg, size);
  const ms = { ours: 0, peer: 0 };
  const bytes = { ours: 0, peer: 0 };
  for (const { svg, size } of jobs) {
    const own = await race(ROUNDS, {
      ours: async () => bytes.ours += (await svg2png(svg, size)).length,
      peer: async () => bytes.peer += (await peer.svg2png(svg, size)).length,
    });
    ms.ours += own.ours;
    ms.peer += own.peer;
  }
  const what = `svg2png-wasm over ours, ${jobs.length} SVGs ${kind}`;
  report(what, ms.peer, ms.ours, "ms", "1.3 or more");
  const kilobytes = (all: number): number => all / (ROUNDS + 1) / 1000;
  report("  Our bytes over its", kilobytes(bytes.ours), kilobytes(bytes.peer), "kB", "under 1");
}

async function measureJobs(): Promise<void> {
  const ms = { apng: 0, still: 0 };
  const ratios: number[] = [];
  for (const drawing of setup.drawings) {
    const { minX, minY, maxX, maxY } = drawing.bounds;
    const size = maxX - minX > maxY - minY ? { width: APNG_PX } : { height: APNG_PX };
    const own = await race(ROUNDS, {
      apng: () => drawingToApng(drawing, { ...size, ...FRAMES }),
      still: () => drawingToPng(drawing, size),
    });
    ms.apng += own.apng;
    ms.still += own.still;
    ratios.push(own.apng / own.still);
  }
  const what = `200 frames of a job over one still, ${ratios.length} projects`;
  report(what, ms.apng, ms.still, "ms", "50 or less");
  const [middle, most] = [median(ratios), Math.max(...ratios)].map(Math.round);
  console.log(`  The median project has ${middle}, and the worst ${most}`);
}

/** Counts the font files that are opened or read, for the system's fonts and for one that is given. */
async function measureFonts(): Promise<void> {
  let count = 0;
  for (const name of ["openSync", "readFileSync"] as const) {
    const original = fs[name] as (...args: unknown[]) => never;
    fs[name] = (...args: unknown[]) => {
      if (/\.(?:[ot]t[fc]|woff2?)$/i.test(String(args[0]))) count++;
      return original(...args);
    };
  }
  const readsFor = async (text: string): Promise<number> => {
    count = 0;
    const texts = `<text y="20">${text}</text><text y="40" font-family="serif">${text}</text>`;
    await svg2png(`<svg width="200" height="50">${texts}</svg>`, { fonts: [setup.fontFile] });
    return count;
  };
  const first = await readsFor("First");
  report("Font files read, second SVG over first", await readsFor("Second"), first, "reads", "0");
}
