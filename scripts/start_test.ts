import { assertEquals, assertMatch } from "@std/assert";
import { spawnSync } from "node:child_process";
import { ROOT } from "./run.ts";

function start(variables) {
  const args = ["run", "-qA", "scripts/start.ts", "testdata/tabs.lbrn2", "-"];
  const env = { ...Deno.env.toObject(), ...variables };
  return spawnSync(Deno.execPath(), args, { cwd: ROOT, env, encoding: "utf8" });
}

Deno.test("npm start: converts, but not once npm has kept a flag for itself", () => {
  assertMatch(start({ npm_config_jobs: "max" }).stdout, /<\/svg>/);
  const { status, stdout, stderr } = start({ npm_config_output_only: "true" });
  assertEquals([status, stdout], [1, ""]);
  assertMatch(stderr, /npm kept --output-only for itself.*npm\.cmd start --/);
});
