// Whether memory stays flat over many PNG conversions, with text and failures among them.
import fs from "node:fs";
import path from "node:path";
import { lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { svg2png } from "../../src/entries/png.ts";
import { ROOT } from "../run.ts";
import { median, report } from "./measure.ts";

/** The heap grows in steps for the first few thousand. */
const CONVERSIONS = 8000;

export async function run(): Promise<void> {
  const svgs = ["example", "picture_reused", "text_without_outline"]
    .map((name) =>
      lbrn2ToSvg(parseLbrn2(fs.readFileSync(path.join(ROOT, `testdata/${name}.lbrn2`))))
    );
  const megabytes: number[] = [];
  for (let i = 0; i < CONVERSIONS; i++) {
    await svg2png(svgs[i % svgs.length]!, { width: 512 });
    if (i % 10 === 0) await svg2png("<svg><g></svg>").catch(() => {});
    megabytes.push(Deno.memoryUsage().rss / 1e6);
  }
  const half = CONVERSIONS / 2;
  const early = median(megabytes.slice(half - 200, half)), late = median(megabytes.slice(-200));
  report(`Memory at conversion ${CONVERSIONS} over that at ${half}`, late, early, "MB", "about 1");
}
