// Tries an installed package on every format. It must give what the source gives.
import { assert, assertEquals, assertMatch } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import denoJson from "../../deno.json" with { type: "json" };
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { commandLine } from "../../src/testing/command.ts";
import { readApng, readPng } from "../../src/testing/pictures.ts";
import { assertNear } from "../../src/testing/projects.ts";
import { TRANSPARENCY } from "../../src/testing/transparency.ts";
import { runAsync } from "../run.ts";
import { doJobs, type Outputs } from "./jobs.mjs";
import { SAMPLES } from "./samples.ts";

/** A program with its first arguments. */
export type Launcher = readonly [string, ...string[]];
type Environment = Record<string, string>;

/** A warning that would mean that a dependency, or a file of one, was not found. */
const NOT_LOADED = /not-outlined|missing-/;
const THUMBNAIL = /(?<=<Thumbnail Source=")[^"]+/;
const BATCH = ["in", "--from=all", "--out-dir=out"];
/** One run is on the main thread, and the other on workers. */
const BATCHES = [["--format=svg,dxf,pdf", "--jobs=1"], [
  "--format=png,lbrn2",
  "--width=200",
  "--jobs=2",
]];

const programFor = (name: string): string => `
  import fs from "node:fs";
  import { svg2png } from "${name}/png";
  import { doJobs } from "./jobs.mjs";

  const names = ${JSON.stringify(Object.keys(SAMPLES))};
  const samples = Object.fromEntries(names.map((name) => [name, fs.readFileSync("in/" + name)]));
  for (const [name, content] of Object.entries(await doJobs(samples))) {
    fs.writeFileSync("out/" + name, content);
  }
  for (const { name, svg, background } of ${JSON.stringify(TRANSPARENCY)}) {
    fs.writeFileSync("out/" + name + ".png", await svg2png(svg, { backgroundColor: background }));
  }`;

/** The samples and the programs, for a folder where the package is imported as `name`. */
export function trialFiles(name: string): Outputs {
  const jobs = fs.readFileSync(new URL("jobs.mjs", import.meta.url), "utf8");
  return {
    ...Object.fromEntries(Object.entries(SAMPLES).map(([file, bytes]) => [`in/${file}`, bytes])),
    "jobs.mjs": jobs.replaceAll(denoJson.name, name),
    "program.mjs": programFor(name),
  };
}

let fromLibrary: Promise<Outputs> | undefined;
let fromCommand: Promise<Outputs> | undefined;

/** Runs the library's jobs in a folder that has {@link trialFiles}. */
export async function tryLibrary(
  folder: string,
  [runtime, ...args]: Launcher,
  env?: Environment,
): Promise<void> {
  const outputs = await outputsOf(
    folder,
    () => runAsync(runtime, [...args, "program.mjs"], { cwd: folder, env }),
  );
  assertSameJobs(outputs, await (fromLibrary ??= doJobs(SAMPLES)));
  for (const { name, rgba } of TRANSPARENCY) {
    assertNear(readPng(bytesOf(outputs[`${name}.png`]!)).at(5, 5), rgba, 1);
  }
}

/** Converts each format with the command, in a folder that has {@link trialFiles}. */
export async function tryCommand(
  folder: string,
  command: Launcher,
  env?: Environment,
): Promise<void> {
  const outputs = await runBatches(folder, command, env);
  fromCommand ??= inFolder(
    trialFiles(denoJson.name),
    (other) => runBatches(other, [Deno.execPath(), ...commandLine()]),
  );
  assertEquals(Object.keys(outputs).filter((name) => name.endsWith(".png")).length, 5);
  assertSame(outputs, await fromCommand);
}

/** Compares two results of `doJobs`. */
export function assertSameJobs(actual: Outputs, expected: Outputs): void {
  const warnings = textOf(actual["warnings.txt"]!).split("\n");
  assertEquals(warnings.filter((warning) => NOT_LOADED.test(warning)), []);
  assert(readApng(bytesOf(actual["job.apng"]!)).frames.length > 5);
  assertSame(actual, expected);
}

function runBatches(
  folder: string,
  [program, ...args]: Launcher,
  env?: Environment,
): Promise<Outputs> {
  return outputsOf(folder, async () => {
    for (const batch of BATCHES) {
      const { stdout } = await runAsync(program, [...args, ...BATCH, ...batch], {
        cwd: folder,
        env,
      });
      assertMatch(stdout, /\b0 failed/);
    }
  });
}

async function outputsOf(folder: string, work: () => Promise<unknown>): Promise<Outputs> {
  const out = path.join(folder, "out");
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  await work();
  return Object.fromEntries(
    filesUnder(out).map((name) => [name, fs.readFileSync(path.join(out, name))]),
  );
}

function assertSame(actual: Outputs, expected: Outputs): void {
  for (const [name, content] of Object.entries(expected)) {
    assert(actual[name] !== undefined, `${name} is missing`);
    assertEquals(comparable(name, actual[name]), comparable(name, content), name);
  }
}

/** Each runtime has its own zlib, so pictures are compared by their pixels. */
function comparable(name: string, content: string | Uint8Array): string {
  if (name.endsWith(".png")) return pixelsOf(bytesOf(content));
  if (name.endsWith(".apng")) {
    return readApng(bytesOf(content)).frames.map(({ data }) => data.toBase64()).join();
  }
  return textOf(content).replace(THUMBNAIL, (png) => pixelsOf(Uint8Array.fromBase64(png)));
}

function pixelsOf(png: Uint8Array): string {
  const { width, data } = readPng(png);
  assert(data.some((value) => value !== data[0]), "the picture is blank");
  return `${width} ${data.toBase64()}`;
}

function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

function textOf(content: string | Uint8Array): string {
  return new TextDecoder("latin1").decode(bytesOf(content));
}
