import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";

/** The checkout's top folder. */
export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** Whether JSR did not answer, so that scripts/deno.mjs has linked stand-ins for its packages. */
export const HAS_STAND_INS: boolean = fs.existsSync(`${ROOT}.links`);

/** Runs a program to its end and gives what it printed. It throws, with that, if the program fails. */
export function run(program: string, args: string[], cwd: string = ROOT): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    // On Windows npm is a batch file.
    shell: program === "npm" && Deno.build.os === "windows",
  });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(" ")} failed:\n${error?.message ?? stdout + stderr}`);
}

/** As {@link run}, but a server in this process goes on answering meanwhile. */
export async function runAsync(
  program: string,
  args: string[],
  options: { cwd: string; env?: Record<string, string> },
): Promise<{ stdout: string; stderr: string }> {
  const output = await new Deno.Command(program, { args, ...options }).output();
  const stdout = new TextDecoder().decode(output.stdout);
  const stderr = new TextDecoder().decode(output.stderr);
  if (output.success) return { stdout, stderr };
  throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
}

export function deno(args: string[], cwd?: string): string {
  return run(Deno.execPath(), args, cwd);
}

/** Runs Deno in the checkout, printing where this process does, and gives its exit code. */
export async function denoAloud(args: string[]): Promise<number> {
  return (await new Deno.Command(Deno.execPath(), { args, cwd: ROOT }).spawn().status).code;
}
