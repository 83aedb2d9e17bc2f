// Runs the manual's examples as a reader would, on the packed npm build. It needs the npm registry.
//
//   deno test -A --no-check scripts/checks/manual.ts
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { inFolder } from "../../src/testing/folder.ts";
import { fixture, TINY_PNG } from "../../src/testing/projects.ts";
import { installPacked } from "../npm/install_packed.ts";
import { PAGES } from "../manual.ts";
import { ROOT, run } from "../run.ts";

const box = new TextDecoder().decode(fixture("example"))
  .replace("<CutSetting", `<Thumbnail Source="${TINY_PNG}"/>$&`);
/** The files that the examples speak of. */
const FILES = {
  "box.lbrn2": box,
  "projects/lids/lid.lbrn2": fixture("tabs"),
  "icon.svg": '<svg viewBox="0 0 24 24"><circle cx="12" cy="12" r="9"/></svg>',
  "spinner.svg": `<svg viewBox="-12 -12 24 24"><circle cx="8" r="3"><animateTransform dur="1s"
    attributeName="transform" type="rotate" to="360" from="0" repeatCount="indefinite"/></circle></svg>`,
};

function runCommand(line, folder) {
  // That one is what CI runs before this check.
  if (line === "npm test") return;
  if (line.startsWith("npm start")) {
    const output = path.join(folder, "example.svg");
    run("sh", ["-c", line.replace(/example\.svg$/, output)]);
    return assertStringIncludes(fs.readFileSync(output, "utf8"), "</svg>");
  }
  assertMatch(line, /^lbrn2-to-svg /);
  run("sh", ["-c", `node_modules/.bin/${line}`], folder);
}

const RUNNERS = {
  text() {},
  json: (code, folder) => fs.writeFileSync(path.join(folder, "config.json"), code),
  sh: (code, folder) => code.trim().split("\n").forEach((line) => runCommand(line, folder)),
  ts(code, folder) {
    fs.writeFileSync(path.join(folder, "example.mjs"), code);
    run("node", ["example.mjs"], folder);
  },
};

Deno.test("manual: every example runs", (t) =>
  inFolder(FILES, async (folder) => {
    installPacked(folder);
    for (const [name, text] of PAGES) {
      const blocks = [...text.matchAll(/^```(\w*)\n([^]*?)^```$/gm)];
      if (name === "README.md") assert(blocks.length > 0);
      if (blocks.length === 0) continue;
      await t.step(name, () => {
        for (const [, language, code] of blocks) RUNNERS[language](code, folder);
      });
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
