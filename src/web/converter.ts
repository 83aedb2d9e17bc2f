import type { Jobs, Reply, Request } from "./messages.ts";

const DIED = "The converter stopped; the file may be too large for this device";

/** Runs jobs on a worker, one at a time. The worker starts on first use, and again if it dies. */
export class Converter {
  /** Called with the share of a long job that is done. */
  onProgress: (share: number) => void = () => {};
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #fail: ((error: Error) => void) | undefined;

  run<Job extends keyof Jobs>(job: Job, ...args: Parameters<Jobs[Job]>): ReturnType<Jobs[Job]> {
    const result = this.#queue.then(() => this.#send({ job, args }));
    this.#queue = result.catch(() => {});
    return result as ReturnType<Jobs[Job]>;
  }

  /** Ends the job that is running, which rejects with an `AbortError` unless told otherwise. */
  stop(reason: Error = new DOMException("Cancelled", "AbortError")): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#fail?.(reason);
  }

  #send(request: Request): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const worker = this.#worker ??= new Worker("worker/worker.js", { type: "module" });
      this.#fail = reject;
      worker.onerror = worker.onmessageerror = () => this.stop(new Error(DIED));
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        // The library that reads PDFs sends a message of its own, which is none of these.
        if ("progress" in data) this.onProgress(data.progress);
        else if ("error" in data) reject(Object.assign(new Error(data.error), { code: data.code }));
        else if ("result" in data) resolve(data.result);
      };
      worker.postMessage(request);
    });
  }
}
