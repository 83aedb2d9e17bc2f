// Runs the manual's examples as a reader would, on the packed npm build. It needs the npm registry.
//
//   deno test -A --no-check scripts/checks/manual.ts
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { inFolder } from "../../src/testing/folder.ts";
import { fixture, TINY_PNG } from "../../src/testing/projects.ts";
import { SAMPLES } from "../install/samples.ts";
import { cloneLinks } from "../jsr/links.ts";
import { PAGES } from "../manual.ts";
import { installPacked } from "../npm/install_packed.ts";
import { deno, ROOT, run } from "../run.ts";

const box = new TextDecoder().decode(fixture("example"))
  .replace("<CutSetting", `<Thumbnail Source="${TINY_PNG}"/>$&`);
/** The files that the examples speak of. Each page starts with these, and its examples run in order. */
const FILES = {
  ...SAMPLES,
  "box.lbrn2": box,
  "pages.lbrn2": fixture("pages"),
  "projects/lids/lid.lbrn2": fixture("tabs"),
  "testdata/example.lbrn2": fixture("example"),
  "icon.svg": '<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>',
  "spinner.svg": `<svg viewBox="-12 -12 24 24"><circle cx="8" r="3"><animateTransform dur="1s"
    attributeName="transform" type="rotate" to="360" from="0" repeatCount="indefinite"/></circle></svg>`,
  // The package is not published, so `jsr:` leads to the clone.
  "deno.json": JSON.stringify({ links: cloneLinks(), nodeModulesDir: "none" }),
};
/** What CI runs by itself, or in another check, and the benchmarks. */
const RUN_ELSEWHERE = /^(?:npm (?:test|install|run web)|deno (?:task|test)|\.ci\/run)\b/;
const FOUND_SOMETHING = 4;

function runCommand(line, folder) {
  if (RUN_ELSEWHERE.test(line)) return;
  if (/^npm(?:\.cmd)? start/.test(line)) {
    // It works in the clone, so only its output is sent elsewhere.
    const output = path.join(Deno.makeTempDirSync({ dir: folder }), "example.svg");
    run("sh", ["-c", line.replace(".cmd", "").replace("example.svg", output)]);
    return assertStringIncludes(fs.readFileSync(output, "utf8"), "</svg>");
  }
  const script = line
    .replace(/ +# .*/, "")
    .replace(/^deno /, `"${Deno.execPath()}" `)
    .replace(" cli.ts ", ` -c "${ROOT}deno.json" "${ROOT}cli.ts" `);
  const finding = /^\S+ check /.test(line) ? ` || [ $? -eq ${FOUND_SOMETHING} ]` : "";
  run("sh", ["-c", `PATH="$PWD/node_modules/.bin:$PATH"\n${script}${finding}`], folder);
}

const RUNNERS = {
  text() {},
  json: (code, folder) => fs.writeFileSync(path.join(folder, "config.json"), code),
  sh(code, folder) {
    for (const line of code.replaceAll("\\\n", "").trim().split(/\n+/)) runCommand(line, folder);
  },
  ts(code, folder) {
    const isForDeno = code.includes('"jsr:');
    const file = isForDeno ? "example.ts" : "example.mjs";
    fs.writeFileSync(path.join(folder, file), code);
    if (isForDeno) deno(["run", "-A", "--check", file], folder);
    else run("node", [file], folder);
  },
};

Deno.test("manual: every example runs", (t) =>
  inFolder({}, async (project) => {
    installPacked(project);
    for (const [name, text] of PAGES) {
      const blocks = [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)];
      if (name === "README.md") assert(blocks.length > 0);
      if (blocks.length === 0) continue;
      await t.step(name, () =>
        inFolder(FILES, (folder) => {
          fs.symlinkSync(path.join(project, "node_modules"), path.join(folder, "node_modules"));
          for (const [, language, code] of blocks) {
            assert(language in RUNNERS, `Cannot run an example in "${language}"`);
            RUNNERS[language](code, folder);
          }
        }));
    }
  }));

Deno.test("manual: `deno task web` serves the page on loopback, and nothing else", async () => {
  await using server = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "scripts/web.ts", "--port", "0"],
    cwd: ROOT,
    stdout: "piped",
  }).spawn();
  let printed = "", address;
  for await (const text of server.stdout.pipeThrough(new TextDecoderStream())) {
    if ((address = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed += text)?.[0])) break;
  }
  assertStringIncludes(await (await fetch(address)).text(), "<title>lbrn2-to-svg");
  assertEquals(await (await fetch(`${address}..%2fdeno.json`)).text(), "Not found");
});
