// Projects to SVG in this process, against lbrnts and against the XML parser alone.
// deno-lint-ignore-file no-import-prefix
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { parse } from "@std/xml/parse";
// lbrnts imports these two without declaring them.
import "npm:svgson@5.3.1";
import "npm:transformation-matrix@3.1.0";
import { generateLightBurnSvg, LightBurnBaseElement } from "npm:lbrnts@0.0.17";
import { lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { deno } from "../run.ts";
import { type Bench, race, report } from "./measure.ts";

const ours = (xml: string): string => lbrn2ToSvg(parseLbrn2(xml));
const theirs = (xml: string): string => generateLightBurnSvg(LightBurnBaseElement.parse(xml));
const xmlAlone = (xml: string): unknown =>
  parse(xml, { ignoreWhitespace: true, ignoreComments: true });

/** Whether all three can read a text. lbrnts logs what it does not know, which is dropped. */
function isCommonGround(xml: string): boolean {
  try {
    return [ours, theirs, xmlAlone].every((convert) => convert(xml));
  } catch {
    return false;
  }
}

export async function run({ projects, scratch }: Bench): Promise<void> {
  const { log, warn } = console;
  console.log = console.warn = () => {};
  const texts = projects.map(({ file }) => fs.readFileSync(file, "utf8")).filter(isCommonGround);
  // Reading a character makes the engine join a string's parts, as writing it out would.
  const ms = await race(11, {
    ours: () => texts.forEach((xml) => ours(xml).charCodeAt(0)),
    theirs: () => texts.forEach((xml) => theirs(xml).charCodeAt(0)),
    xml: () => texts.forEach(xmlAlone),
  });
  const vectors = texts.filter((xml) => !xml.includes('Type="Bitmap"'));
  const [ourBytes, theirBytes] = [ours, theirs]
    .map((convert) => vectors.reduce((sum, xml) => sum + new Blob([convert(xml)]).size, 0));
  Object.assign(console, { log, warn });

  report(
    `lbrnts over ours, ${texts.length} projects to SVG`,
    ms.theirs,
    ms.ours,
    "ms",
    "3 or more",
  );
  report("Ours over parsing the XML alone", ms.ours, ms.xml, "ms", "1.6 or less");
  const what = `Our SVG bytes over lbrnts's, ${vectors.length} without pictures`;
  report(what, ourBytes! / 1000, theirBytes! / 1000, "kB", "0.33 or less");

  // A bundler drops the writers and checks that a page does not call.
  const mainJob = path.join(scratch, "main_job.ts");
  const mod = new URL("../../mod.ts", import.meta.url);
  fs.writeFileSync(mainJob, `export { lbrn2ToSvg, parseLbrn2 } from "${mod}";`);
  const entries = { "Project to SVG alone": mainJob, "mod.ts": "mod.ts" };
  for (const [name, entry] of Object.entries(entries)) {
    const bundle = path.join(scratch, "bundle.js");
    deno([
      "bundle",
      "--config=deno.json",
      "--platform=browser",
      "--minify",
      `--output=${bundle}`,
      entry,
    ]);
    const size = gzipSync(fs.readFileSync(bundle), { level: 9 }).length / 1000;
    report(`${name}, minified and gzipped, over 30 kB`, size, 30, "kB", "under 1");
  }
}
