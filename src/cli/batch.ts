// `lbrn2-to-svg IN... --out-dir DIR`
import { builtin } from "../base/runtime.ts";
import { takeTurns } from "../base/take_turns.ts";
import { optionsOf } from "../convert/route.ts";
import { isPicture, planBatch, type Task } from "./batch_plan.ts";
import { Report } from "./batch_report.ts";
import { EXIT, Failure, usage } from "./failure.ts";
import { checkUses } from "./flags.ts";
import { STANDARD } from "./input.ts";
import { type Outcome, runJob } from "./job.ts";
import { isUpToDate, Outputs, uninterrupted } from "./output.ts";
import { inputsOf, optionsFor, type Settings } from "./settings.ts";

/** Starting workers takes as long as converting this much does. */
const MIN_BYTES_FOR_WORKERS = 24_000_000;
/** What a file costs beyond its size, as bytes of project. */
const OVERHEAD_BYTES = { light: 10_000, heavy: 1_500_000 };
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
    const hint = settings.from ? "" : "; for files other than projects, use --from";
    throw new Failure(EXIT.read, `Cannot find anything to convert in ${inputs.join(", ")}${hint}`);
  }
  const options = optionsFor(settings);
  const uses = planned.flatMap(({ from, targets }) =>
    targets.flatMap(({ format }) => optionsOf(from, format, options))
  );
  checkUses(settings, ["batch", "convert", ...new Set(uses)]);
  const tasks = planned.filter((task) => !settings.skipUnchanged || !isUpToDate(task, settings));

  const outputs = new Outputs(inputsOf(planned.map(({ input }) => input), settings));
  const report = new Report(tasks, settings);
  function finish(index: number, { files = [], failure, ...remarks }: Outcome): void {
    try {
      failure = tasks[index]!.failure ?? failure;
      for (const file of failure ? [] : files) outputs.write(file, { makeFolder: true });
    } catch (error) {
      failure = error as Failure;
    }
    report.add(index, { ...remarks, failure, outputs: files.map(({ name }) => name) });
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
  let work = 0;
  for (const { bytes, from, targets } of tasks) {
    const isHeavy = from === "pdf" || targets.some(({ format }) => isPicture(format));
    work += bytes + OVERHEAD_BYTES[isHeavy ? "heavy" : "light"];
  }
  const wanted = jobs ??
    (work < MIN_BYTES_FOR_WORKERS ? 1 : (await builtin("os")).availableParallelism());
  return Math.min(wanted, tasks.length);
}
