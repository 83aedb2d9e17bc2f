import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const fileOf = (name: string): string => fileURLToPath(new URL(`../../${name}`, import.meta.url));

/** Loading modules lazily saves a quarter of a short run, but needs leave to read them. */
const QUICKEST = ["-A", "--unstable-lazy-dynamic-imports"];

/** Deno's arguments for running the command from its source, in any folder. */
export function commandLine(permissions: string[] = QUICKEST): string[] {
  return ["run", "-q", "--no-prompt", ...permissions, "-c", fileOf("deno.json"), fileOf("cli.ts")];
}

export interface Result {
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
  readonly bytes: Uint8Array;
}

/** Runs the command in a folder. `args` is split at spaces. */
export function command(
  cwd: string,
  args: string,
  { input, permissions }: { input?: string | Uint8Array; permissions?: string[] } = {},
): Result {
  const { status, stdout, stderr } = spawnSync(
    Deno.execPath(),
    [...commandLine(permissions), ...args.split(" ").filter(Boolean)],
    { cwd, input },
  );
  return { code: status, stdout: `${stdout}`, stderr: `${stderr}`, bytes: new Uint8Array(stdout) };
}
