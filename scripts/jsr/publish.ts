import fs from "node:fs";
import path from "node:path";
import denoJson from "../../deno.json" with { type: "json" };
import { ROOT, runAsync } from "../run.ts";

const STAND_INS = path.join(ROOT, "scripts/no_jsr");
const PUBLISH = ["publish", "--token=mock", "--no-provenance"];

/**
 * Runs the real `deno publish` on the stand-ins, as @std, and then on this package. It works on
 * copies in `folder`, where no link hides the registry.
 *
 * @param env Its `JSR_URL` names the mock.
 * @returns What Deno said of this package.
 */
export async function publishAll(
  folder: string,
  env: { JSR_URL: string },
): Promise<string> {
  for (const name of fs.readdirSync(STAND_INS)) {
    const cwd = path.join(folder, name);
    fs.cpSync(path.join(STAND_INS, name), cwd, { recursive: true });
    fs.renameSync(path.join(cwd, "link.json"), path.join(cwd, "deno.json"));
    fs.copyFileSync(path.join(ROOT, "LICENSE"), path.join(cwd, "LICENSE"));
    await runAsync(Deno.execPath(), [...PUBLISH, "--no-check", "--allow-slow-types"], { cwd, env });
  }
  const cwd = path.join(folder, "ours");
  for (const name of [...denoJson.publish.include, "package.json"]) {
    fs.cpSync(path.join(ROOT, name), path.join(cwd, name), { recursive: true });
  }
  return (await runAsync(Deno.execPath(), PUBLISH, { cwd, env })).stderr;
}
