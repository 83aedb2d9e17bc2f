// The projects' SVGs to PNG, against svg2png-wasm and a Chromium that is kept open.
import fs from "node:fs";
import * as peer from "svg2png-wasm";
import { drawingToSvg, lbrn2ToDrawing, parseLbrn2 } from "../../mod.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { svg2png } from "../../src/entries/png.ts";
import { CHROMIUM, withBrowser } from "../../src/testing/browser.ts";
import { type Bench, race, report } from "./measure.ts";

const LONG_SIDE = 1024;

interface Job {
  readonly svg: string;
  readonly size: { width: number; height: number };
}

export async function run({ projects }: Bench): Promise<void> {
  const fonts = await loadFonts();
  const jobs = projects.map(({ file }): Job => {
    const drawing = lbrn2ToDrawing(parseLbrn2(fs.readFileSync(file)), { fonts });
    const { minX, minY, maxX, maxY } = drawing.bounds;
    const side = (mm: number): number =>
      Math.ceil(LONG_SIDE * mm / Math.max(maxX - minX, maxY - minY)) || 1;
    return {
      svg: drawingToSvg(drawing),
      size: { width: side(maxX - minX), height: side(maxY - minY) },
    };
  });
  await peer.initialize(
    fs.readFileSync(new URL(import.meta.resolve("svg2png-wasm/svg2png_wasm_bg.wasm"))),
  );

  const kilobytes: Record<string, number> = {};
  const all =
    (name: string, convert: (job: Job) => Promise<Uint8Array>) => async (): Promise<void> => {
      kilobytes[name] = 0;
      for (const job of jobs) kilobytes[name] += (await convert(job)).length / 1000;
    };
  const ours = all("ours", ({ svg, size }) => svg2png(svg, size));
  const ms = await race(3, { ours, peer: all("peer", ({ svg, size }) => peer.svg2png(svg, size)) });
  report(
    `svg2png-wasm over ours, ${jobs.length} SVGs to PNG`,
    ms.peer,
    ms.ours,
    "ms",
    "1.5 or more",
  );
  report("Our PNG bytes over svg2png-wasm's", kilobytes.ours!, kilobytes.peer!, "kB", "under 1");

  if (!CHROMIUM) return console.log("There is no Chromium to compare with");
  await withBrowser(async (browser) => {
    const page = await browser.newPage({ viewport: { width: LONG_SIDE, height: LONG_SIDE } });
    const chromium = all("chromium", async ({ svg, size }) => {
      await page.setContent(
        `<style>body{margin:0}svg{width:${size.width}px;height:${size.height}px}</style>${svg}`,
      );
      return await page.screenshot({ omitBackground: true, clip: { x: 0, y: 0, ...size } });
    });
    const ms = await race(3, { ours, chromium });
    report("Chromium over ours", ms.chromium, ms.ours, "ms", "5 or more");
  });
}
