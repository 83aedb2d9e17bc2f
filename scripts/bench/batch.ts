// An archive through the npm build's command, on all cores and on one.
import fs from "node:fs";
import path from "node:path";
import { type Bench, race, report } from "./measure.ts";
import { node } from "./node.ts";

const FILES = 3000;

export async function run({ projects, command, scratch }: Bench): Promise<void> {
  const archive = path.join(scratch, "archive");
  fs.mkdirSync(archive);
  for (let i = 0; i < FILES; i++) {
    fs.symlinkSync(
      path.resolve(projects[i % projects.length]!.file),
      path.join(archive, `${i}.lbrn2`),
    );
  }
  const args = [command(), archive, "--out-dir", path.join(scratch, "converted"), "--quiet"];
  const ms = await race(5, {
    alone: () => node(...args, "--jobs", "1"),
    pool: () => node(...args),
  });
  const what = `--jobs 1 over ${navigator.hardwareConcurrency} cores, ${FILES} projects`;
  report(what, ms.alone, ms.pool, "ms", "1.6 or more");
}
