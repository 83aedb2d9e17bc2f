// The projects as PNG and animated PNG, from the source under Deno and the npm build under Node.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { type Drawing, drawingToSvg, lbrn2ToDrawing, parseLbrn2 } from "../../mod.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { svg2png } from "../../src/entries/png.ts";
import { arimoFile } from "../../src/testing/arimo.ts";
import { CHROMIUM, withBrowser } from "../../src/testing/browser.ts";
import { deno } from "../run.ts";
import { type Bench, race, report } from "./measure.ts";
import { node } from "./node.ts";
import type { Job, Setup } from "./png_runner.ts";
import "svg2png-wasm";

const LONG_SIDE = 1024;
/** About this many of the projects are animated, spread evenly over the list. */
const ANIMATED = 40;
const RUNNER = "scripts/bench/png_runner.ts";

export async function run({ projects, scratch, command }: Bench): Promise<void> {
  // This installs the package in the scratch folder, where the runner then finds it by its name.
  command();
  const fonts = await loadFonts();
  const drawings = projects
    .map(({ file }) => lbrn2ToDrawing(parseLbrn2(fs.readFileSync(file)), { fonts }));
  const stride = Math.ceil(drawings.length / ANIMATED);
  const shared = {
    jobs: drawings.map(jobOf),
    drawings: drawings.filter((_, i) => i % stride === 0),
    peerWasm: fileURLToPath(import.meta.resolve("svg2png-wasm/svg2png_wasm_bg.wasm")),
    fontFile: await arimoFile("400Regular"),
  };
  const setupFor = (entryOf: (name: string) => string): string => {
    const setup: Setup = {
      ...shared,
      entries: { png: entryOf("png"), animation: entryOf("animation") },
    };
    const file = path.join(scratch, "png_setup.json");
    fs.writeFileSync(file, JSON.stringify(setup));
    return file;
  };

  console.log("The source under Deno");
  const sourceOf = (name: string): string => import.meta.resolve(`../../src/entries/${name}.ts`);
  console.log(deno(["run", "-A", RUNNER, setupFor(sourceOf)]).trimEnd());

  console.log("The npm build under Node");
  const runner = path.join(scratch, "png_runner.mjs");
  deno(["bundle", `--output=${runner}`, RUNNER]);
  console.log(node(runner, setupFor((name) => `lbrn2-to-svg/${name}`)).trimEnd());

  if (CHROMIUM) await compareWithChromium(shared.jobs);
  else console.log("There is no Chromium to compare with");
}

function jobOf(drawing: Drawing): Job {
  const { minX, minY, maxX, maxY } = drawing.bounds;
  const side = (mm: number): number =>
    Math.ceil(LONG_SIDE * mm / Math.max(maxX - minX, maxY - minY)) || 1;
  return {
    svg: drawingToSvg(drawing),
    size: { width: side(maxX - minX), height: side(maxY - minY) },
  };
}

function compareWithChromium(jobs: readonly Job[]): Promise<void> {
  const all = (convert: (job: Job) => Promise<unknown>) => async (): Promise<void> => {
    for (const job of jobs) await convert(job);
  };
  return withBrowser(async (browser) => {
    const page = await browser.newPage({ viewport: { width: LONG_SIDE, height: LONG_SIDE } });
    const ms = await race(3, {
      ours: all(({ svg, size }) => svg2png(svg, size)),
      chromium: all(async ({ svg, size }) => {
        await page.setContent(
          `<style>body{margin:0}svg{width:${size.width}px;height:${size.height}px}</style>${svg}`,
        );
        await page.screenshot({ omitBackground: true, clip: { x: 0, y: 0, ...size } });
      }),
    });
    report("An open Chromium over ours, under Deno", ms.chromium, ms.ours, "ms", "5 or more");
  });
}
