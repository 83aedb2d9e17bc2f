// Runs Deno with the given arguments on a machine that has only Node, setting the checkout up first.
// @ts-check
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

// Not a dependency in package.json: `deno task` would then download it again, and fail to run it.
const DENO = "deno@2.9.6";

const root = fileURLToPath(new URL("..", import.meta.url));
const tools = path.join(root, ".tools");
const launcher = path.join(tools, "node_modules/deno/bin.cjs");
const links = path.join(root, ".links");
const jsrAnswered = path.join(tools, "jsr-answered");

/**
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} options
 * @returns {number} The exit code.
 */
function deno(args, options) {
  return spawnSync(process.execPath, [launcher, ...args], options).status ?? 1;
}

/** @returns {void} */
function installDeno() {
  if (fs.existsSync(launcher)) return;
  fs.mkdirSync(tools, { recursive: true });
  // Spelled out, because an npm that runs this script passes its own settings on.
  const flags =
    "--prefix . --no-global --no-dry-run --include=optional --ignore-scripts --loglevel=error";
  // npm's report goes to standard error, because standard output may be carrying an SVG.
  const { status } = spawnSync(`npm install ${DENO} ${flags}`, {
    cwd: tools,
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    console.error("Cannot install Deno: npm install failed");
    process.exit(1);
  }
}

/** @returns {void} */
function linkStandInsUnlessJsrAnswers() {
  if (fs.existsSync(jsrAnswered)) return;
  if (!fs.existsSync(links)) {
    // Asked through Deno, so that its proxy, mirror and certificate settings count.
    const probe = ["cache", "--no-config", "--no-lock", "jsr:@std/xml"];
    if (deno(probe, { stdio: "ignore", timeout: 30_000 }) === 0) {
      return fs.writeFileSync(jsrAnswered, "");
    }
    console.error("JSR does not answer: using the npm stand-ins in scripts/no_jsr");
  }
  const standIns = path.join(root, "scripts/no_jsr");
  for (const name of fs.readdirSync(standIns)) {
    const link = path.join(links, name);
    // A folder without the mark was linked by hand, and stays as it is.
    const mark = path.join(link, ".stand-in");
    if (fs.existsSync(link) && !fs.existsSync(mark)) continue;
    fs.mkdirSync(link, { recursive: true });
    fs.writeFileSync(mark, "");
    for (const file of fs.readdirSync(path.join(standIns, name))) {
      const content = fs.readFileSync(path.join(standIns, name, file));
      const copy = path.join(link, file === "link.json" ? "deno.json" : file);
      if (!fs.existsSync(copy) || !content.equals(fs.readFileSync(copy))) {
        fs.writeFileSync(copy, content);
      }
    }
  }
}

installDeno();
linkStandInsUnlessJsrAnswers();
process.exit(deno(process.argv.slice(2), { stdio: "inherit" }));
