// A PDF's pages against poppler's `pdftocairo -svg`, and memory over many pages. The PDFs are those
// in `drawings/pdf` beside the folder of projects.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import vm from "node:vm";
import { openPdf } from "../../src/entries/pdf.ts";
import { filesUnder } from "../../src/testing/folder.ts";
import { run as runProgram } from "../run.ts";
import { type Bench, median, race, report } from "./measure.ts";

const LONG_PAGES = 100;

interface Sample {
  readonly file: string;
  readonly pageCount: number;
}

export async function run({ projects, scratch }: Bench): Promise<void> {
  const [{ file, name }] = projects as [Bench["projects"][number]];
  const folder = path.join(file.slice(0, -name.length), "../drawings/pdf");
  if (!fs.existsSync(folder) || spawnSync("pdftocairo", ["-v"]).error || spawnSync("qpdf").error) {
    return console.log(`PDF: skipped, for want of pdftocairo, qpdf or ${folder}`);
  }
  const samples = await samplesIn(folder);
  const output = path.join(scratch, "page.svg");
  const { ours, theirs } = await race(3, {
    async ours() {
      for (const { file } of samples) await eachPage(file, (svg) => fs.writeFileSync(output, svg));
    },
    theirs() {
      for (const { file, pageCount } of samples) {
        for (let page = 1; page <= pageCount; page++) {
          runProgram("pdftocairo", ["-svg", "-f", `${page}`, "-l", `${page}`, file, output]);
        }
      }
    },
  });
  const pageCount = samples.reduce((sum, sample) => sum + sample.pageCount, 0);
  report(`PDF to SVG over pdftocairo -svg, ${pageCount} pages`, ours, theirs, "ms", "1.5 or less");

  const joined = joinFirstPages(samples, path.join(scratch, "long.pdf"));
  const long = await race(3, {
    ours: () => eachPage(joined, (svg) => fs.writeFileSync(output, svg)),
    theirs: () => runProgram("pdftocairo", ["-svg", joined, output]),
  });
  const what = `PDF to SVG over pdftocairo -svg, one file of ${LONG_PAGES} pages`;
  report(what, long.ours, long.theirs, "ms", "1.5 or less");
  await measureMemory(joined);
}

/** Those that open: not the locked and the PostScript ones. */
async function samplesIn(folder: string): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const file of filesUnder(folder).map((name) => path.join(folder, name))) {
    const pdf = await openPdf(fs.readFileSync(file)).catch(() => undefined);
    if (pdf) samples.push({ file, pageCount: pdf.pageCount });
    await pdf?.close();
  }
  return samples;
}

async function eachPage(file: string, use: (svg: string) => void): Promise<void> {
  const pdf = await openPdf(fs.readFileSync(file));
  for (let page = 1; page <= pdf.pageCount; page++) use(await pdf.toSvg(page));
  await pdf.close();
}

function joinFirstPages(samples: readonly Sample[], joined: string): string {
  const sources: string[] = [];
  for (let i = 0; i < LONG_PAGES; i++) sources.push(samples[i % samples.length]!.file, "1");
  runProgram("qpdf", ["--warning-exit-0", "--empty", "--pages", ...sources, "--", joined]);
  return joined;
}

/** What is still held after collecting garbage, while one opening goes through a file's pages. */
async function measureMemory(file: string): Promise<void> {
  v8.setFlagsFromString("--expose-gc");
  const collectGarbage = vm.runInNewContext("gc");
  const megabytes: number[] = [];
  await eachPage(file, () => {
    collectGarbage();
    const { heapUsed, external } = Deno.memoryUsage();
    megabytes.push((heapUsed + external) / 1e6);
  });
  const early = median(megabytes.slice(0, LONG_PAGES / 2));
  const late = median(megabytes.slice(LONG_PAGES / 2));
  report("Memory held at PDF pages 51 to 100, over that at 1 to 50", late, early, "MB", "about 1");
}
