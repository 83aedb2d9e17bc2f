// Runs us and our peers in turn on a folder of projects, and prints ratios of medians.
//
//   deno task bench FOLDER [NAME...]
import fs from "node:fs";
import { inFolder } from "../src/testing/folder.ts";
import type { Bench } from "./bench/measure.ts";
import { projectsUnder } from "./corpus.ts";
import { installPacked } from "./npm/install_packed.ts";

// Memory comes first, while the process holds nothing from the others.
const names = ["memory", "svg", "start", "batch", "scale", "png", "writers", "dxf", "pdf", "job"];

const [folder, ...chosen] = Deno.args;
if (!folder || chosen.some((name) => !names.includes(name))) {
  console.error(`Usage: deno task bench FOLDER [${names.join("|")}]...`);
  Deno.exit(1);
}
const projects = projectsUnder(folder);
const standsIn = fs.existsSync(new URL("../.links/xml/.stand-in", import.meta.url));
console.log(
  `Deno ${Deno.version.deno}, with ${standsIn ? "the stand-in for" : "the real"} @std/xml`,
);
await inFolder({}, async (scratch) => {
  let installed: string | undefined;
  const command = (): string => installed ??= installPacked(scratch).command;
  for (const name of chosen.length ? chosen : names) {
    const { run }: { run(bench: Bench): Promise<void> } = await import(
      new URL(`bench/${name}.ts`, import.meta.url).href
    );
    await run({ projects, scratch, command });
  }
});
