import { spawnSync } from "node:child_process";

// Linux's own count, since the one that Node offers starts from the size of the parent process.
const PEAK = `data:text/javascript,import fs from "node:fs";
  process.on("exit", () => console.log(fs.readFileSync("/proc/self/status", "utf8")))`;

/** Runs Node and gives its output. */
export function node(...args: string[]): string {
  // Extra certificates can double Node's own start-up, which would flatter every ratio.
  const { status, stdout, stderr } = spawnSync("env", [
    "-u",
    "NODE_EXTRA_CA_CERTS",
    "node",
    ...args,
  ], {
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${stderr.slice(-2000)}`);
  return stdout;
}

/** The most memory, in MB, that the whole process held. */
export function peakMb(...args: string[]): number {
  return Number(/VmHWM:\s*(\d+)/.exec(node("--import", PEAK, ...args))![1]) * 1024 / 1e6;
}
