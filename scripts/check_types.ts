// Checks the types of every module but the tests and checks, which need no annotations.
//
//   deno task types
import { denoAloud, HAS_STAND_INS } from "./run.ts";
import { isTest, sourceFiles } from "./source_files.ts";

const NEEDS_JSR = "scripts/npm/with_dnt.ts";

const modules = sourceFiles()
  .filter((name) => !isTest(name) && !name.startsWith("scripts/checks/"))
  .filter((name) => !HAS_STAND_INS || name !== NEEDS_JSR);
// The page's are checked apart, so that nothing else can use the browser's globals unnoticed.
const forPage = modules.filter((name) => name.startsWith("src/web/"));
const others = modules.filter((name) => !forPage.includes(name));

for (const group of [others, forPage]) {
  if (await denoAloud(["check", "--quiet", ...group]) !== 0) Deno.exitCode = 1;
}
