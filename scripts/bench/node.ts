import { run } from "../run.ts";

// Linux's own count, since the one that Node offers starts from the size of the parent process.
const PEAK = `data:text/javascript,import fs from "node:fs";
  process.on("exit", () => console.log(fs.readFileSync("/proc/self/status", "utf8")))`;

/** Runs Node and gives its output. */
export function node(...args: string[]): string {
  // Extra certificates can double Node's own start-up, which would flatter every ratio.
  return run("env", ["-u", "NODE_EXTRA_CA_CERTS", "node", ...args]);
}

/** The most memory, in MB, that the whole process held. */
export function peakMb(...args: string[]): number {
  return Number(/VmHWM:\s*(\d+)/.exec(node("--import", PEAK, ...args))![1]) * 1024 / 1e6;
}
