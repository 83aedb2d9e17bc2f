// `lbrn2-to-svg IN... --out-dir DIR`
import { builtin } from "../base/runtime.ts";
import { takeTurns } from "../base/take_turns.ts";
import { planBatch, type Task } from "./batch_plan.ts";
import { Report } from "./batch_report.ts";
import { type Outcome, runJob } from "./convert.ts";
import { EXIT, Failure, usage } from "./failure.ts";
import { checkUses, type Settings } from "./flags.ts";
import { hasSvgName, isRaster } from "./formats.ts";
import { STANDARD } from "./input.ts";
import { isUpToDate, Outputs, uninterrupted } from "./output.ts";
import { usesOf } from "./uses.ts";

/** Starting workers takes as long as converting this much does. */
const MIN_BYTES_FOR_WORKERS = 24_000_000;
/** What a file costs beyond its size, as bytes of project. */
const OVERHEAD_BYTES = { vector: 10_000, raster: 1_500_000 };
/** How long files may keep the thread before Ctrl-C gets through. */
const TURN_MS = 100;

/** Gives the exit code of the first file that failed, or 0. `entry` is the address of `cli.ts`. */
export async function convertMany(
  inputs: string[],
  outDir: string,
  settings: Settings,
  entry: string,
): Promise<number> {
  if (inputs.includes(STANDARD)) {
    throw usage("Cannot use standard input with --out-dir: it has no name");
  }
  const planned = planBatch(inputs, outDir, settings);
  if (planned.length === 0) {
    throw new Failure(EXIT.read, `Cannot find anything to convert in ${inputs.join(", ")}`);
  }
  checkUses(settings, [
    "batch",
    ...new Set(planned.flatMap((task) => usesOf(hasSvgName(task.input), task.format, settings))),
  ]);
  const tasks = planned.filter((task) =>
    !settings.skipUnchanged || !isUpToDate(task.input, task.output)
  );

  const outputs = new Outputs(planned.map(({ input }) => input)),
    report = new Report(tasks, settings);
  function finish(index: number, { warnings, content, failure }: Outcome): void {
    try {
      failure = tasks[index]!.failure ?? failure;
      if (!failure) outputs.write(tasks[index]!.output, content!, { makeFolder: true });
    } catch (error) {
      failure = error as Failure;
    }
    report.add(index, { warnings, failure });
  }
  const workers = await workerCount(tasks, settings);
  await uninterrupted(async () => {
    if (workers > 1) {
      return (await import("./pool.ts")).runOnWorkers(entry, workers, tasks, settings, finish);
    }
    const giveWay = takeTurns(TURN_MS);
    for (const [index, task] of tasks.entries()) {
      finish(index, await runJob(task, settings));
      await giveWay();
    }
  });
  return report.end(planned.length - tasks.length);
}

async function workerCount(tasks: readonly Task[], { jobs }: Settings): Promise<number> {
  const work = tasks.reduce(
    (sum, task) => sum + task.bytes + OVERHEAD_BYTES[isRaster(task.format) ? "raster" : "vector"],
    0,
  );
  const wanted = jobs ??
    (work < MIN_BYTES_FOR_WORKERS ? 1 : (await builtin("os")).availableParallelism());
  return Math.min(wanted, tasks.length);
}
