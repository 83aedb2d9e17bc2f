// Checks the types of every module but the tests, which have no annotations.
//
//   deno task types
import path from "node:path";
import { filesUnder } from "../src/testing/folder.ts";
import { HAS_STAND_INS, ROOT } from "./run.ts";

const TEST = /_test\.ts$|^scripts\/checks\//;
const NEEDS_JSR = "scripts/npm/with_dnt.ts";

const modules = ["src", "scripts"]
  .flatMap((top) => filesUnder(path.join(ROOT, top)).map((name) => `${top}/${name}`))
  .filter((name) => /\.(?:ts|mjs)$/.test(name) && !TEST.test(name))
  .filter((name) => !HAS_STAND_INS || name !== NEEDS_JSR);
// Apart, so that nothing else can use the browser's globals unnoticed.
const isForPage = (name: string): boolean => name.startsWith("src/web/");
const groups = [
  ["mod.ts", "cli.ts", ...modules.filter((name) => !isForPage(name))],
  modules.filter(isForPage),
];

for (const group of groups) {
  const args = ["check", "--quiet", ...group];
  const { success } = await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).spawn().status;
  if (!success) Deno.exitCode = 1;
}
