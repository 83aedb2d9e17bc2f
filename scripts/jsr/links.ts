import fs from "node:fs";
import path from "node:path";
import { HAS_STAND_INS, ROOT } from "../run.ts";

/** The `links` of a deno.json under which this package's JSR name leads to the clone. */
export function cloneLinks(): string[] {
  const folder = path.join(ROOT, ".links");
  const standIns = HAS_STAND_INS ? fs.readdirSync(folder) : [];
  return [ROOT, ...standIns.map((name) => path.join(folder, name))];
}
