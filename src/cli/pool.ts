// Workers only convert. The main thread does all the writing, so stopping it leaves no partial file.
import { builtin } from "../base/runtime.ts";
import { type Job, type Outcome, runJob } from "./job.ts";
import { failureOf } from "./failure.ts";
import type { Settings } from "./settings.ts";
import { WORKER_MARK } from "./worker_mark.ts";

/** Jobs sent ahead to a worker, so that it does not wait while the main thread writes. */
const JOBS_AHEAD = 4;
/** A worker's first message. Deno can lose a job that is sent before the worker listens. */
export const READY = "ready";

/** Runs the jobs on `count` workers, each of which imports `entry`. One that dies fails one job. */
export async function runOnWorkers(
  entry: string,
  count: number,
  jobs: readonly Job[],
  settings: Settings,
  finish: (index: number, outcome: Outcome) => void,
): Promise<void> {
  const { Worker } = await builtin("worker_threads");
  const waiting = jobs.map((_, index) => index).reverse();
  const start = `globalThis.${WORKER_MARK} = true; import(${JSON.stringify(entry)});`;

  /** Resolves when no job is waiting, or the worker has died. */
  const runWorker = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const worker = new Worker(start, { eval: true, workerData: settings }), sent: number[] = [];
      let stopped = false;
      function feed(): void {
        // Near the end, jobs sent ahead would leave other workers idle.
        while (waiting.length && sent.length < Math.min(JOBS_AHEAD, waiting.length / count / 2)) {
          const { input, targets, asSeen } = jobs[waiting.at(-1)!]!;
          worker.postMessage({ input, targets, asSeen });
          sent.push(waiting.pop()!);
        }
        if (sent.length === 0) stop();
      }
      function stop(): void {
        stopped = true;
        worker.terminate();
        resolve();
      }
      function die(cause: string): void {
        // One that dies before it is ready fails a job too, or new ones would be started for ever.
        const [index = waiting.pop(), ...untouched] = sent;
        if (index === undefined) return stop();
        waiting.push(...untouched.reverse());
        const failure = failureOf(new Error(`its worker stopped (${cause})`), jobs[index]!.input);
        finish(index, { warnings: [], failure });
        stop();
      }
      const guarded = <T>(handle: (event: T) => void) => (event: T): void => {
        try {
          if (!stopped) handle(event);
        } catch (error) {
          reject(error);
        }
      };
      worker.on(
        "message",
        guarded((outcome: Outcome | typeof READY) => {
          if (outcome === READY) return feed();
          const index = sent.shift()!;
          feed();
          finish(index, outcome);
        }),
      );
      worker.on("error", guarded((error: Error) => die(error.message)));
      worker.on("exit", guarded((code: number) => die(`exit code ${code}`)));
    });

  await Promise.all(Array.from({ length: count }, async () => {
    while (waiting.length) await runWorker();
  }));
}

/** The worker's side: takes jobs one at a time, and answers in their order. */
export async function serveJobs(): Promise<void> {
  const { parentPort, workerData } = await builtin("worker_threads");
  let queue = Promise.resolve();
  parentPort!.on("message", (job: Job) => {
    queue = queue.then(async () => {
      const outcome = await runJob(job, workerData as Settings);
      const files = outcome.files?.map(({ content, ...target }) => ({
        ...target,
        // A copy, because a small buffer from zlib is a view on one that it goes on using.
        content: typeof content === "string"
          ? new TextEncoder().encode(content)
          : new Uint8Array(content),
      }));
      parentPort!.postMessage({ ...outcome, files }, files?.map(({ content }) => content.buffer));
    });
  });
  parentPort!.postMessage(READY);
}
