// One small project through the npm build's command, against Node doing nothing.
import path from "node:path";
import { ROOT } from "../run.ts";
import { type Bench, race, report } from "./measure.ts";
import { node } from "./node.ts";

export async function run({ command, scratch }: Bench): Promise<void> {
  const args = [command(), path.join(ROOT, "testdata/mirror_x.lbrn2")];
  let count = 0;
  const ms = await race(61, {
    // A new name each time, since replacing a file makes some disks flush it.
    ours: () => node(...args, path.join(scratch, `${count++}.svg`)),
    idle: () => node("-e", "0"),
  });
  report("One small project, whole process, over node -e 0", ms.ours, ms.idle, "ms", "1.6 or less");
}
