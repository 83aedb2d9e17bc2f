// Tries every way of installing the package, outside the checkout. It needs the npm registry.
//
//   deno test -A --no-check scripts/checks/install.ts
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { readApng, readPng } from "../../src/testing/pictures.ts";
import { assertNear, fixture } from "../../src/testing/projects.ts";
import { TRANSPARENCY } from "../../src/testing/transparency.ts";
import { installPacked, npmInstall } from "../npm/install_packed.ts";
import { deno, ROOT, run } from "../run.ts";

const TOOLS = [
  `@oven/bun-${Deno.build.os}-${Deno.build.arch === "x86_64" ? "x64" : "aarch64"}@1.5.0`,
  "@arethetypeswrong/cli@0.18.5",
  "publint@0.3.25",
  "typescript@5.9.3",
  "@types/node@20",
  "vite@7",
];

// The example has curves, a QR code and turned ellipses. The other project has text to set.
const programFor = (name) => `
  import fs from "node:fs";
  import { lbrn2ToSvg, parseLbrn2 } from "${name}";
  import { lbrn2ToApng } from "${name}/animation";
  import { loadFonts } from "${name}/fonts";
  import { lbrn2ToPng, svg2png } from "${name}/png";

  const fonts = await loadFonts([], { systemFonts: false });
  for (const name of ["example", "text"]) {
    const project = parseLbrn2(fs.readFileSync("in/" + name + ".lbrn2"));
    fs.writeFileSync("out/" + name + ".svg", lbrn2ToSvg(project, { fonts }));
    fs.writeFileSync("out/" + name + ".png", await lbrn2ToPng(project));
    fs.writeFileSync("out/" + name + ".apng", await lbrn2ToApng(project, { width: 60, fps: 1 }));
  }
  for (const { name, svg, background } of ${JSON.stringify(TRANSPARENCY)}) {
    fs.writeFileSync("out/" + name + ".png", await svg2png(svg, { backgroundColor: background }));
  }`;

const FILES = {
  "in/example.lbrn2": fixture("example"),
  "in/text.lbrn2": new TextDecoder().decode(fixture("text_without_outline")).replace(
    "Arial",
    "No Such",
  ),
  "program.mjs": programFor("lbrn2-to-svg"),
};
const fonts = await loadFonts([], { systemFonts: false });

/** Runs `work` with an empty out/, checks its SVGs and PNGs, and gives a reader for out/. */
function checkOutputs(folder, work) {
  const out = path.join(folder, "out"), read = (name) => fs.readFileSync(path.join(out, name));
  fs.rmSync(out, { recursive: true, force: true });
  fs.mkdirSync(out);
  work();
  for (const name of ["example", "text"]) {
    const expected = lbrn2ToSvg(parseLbrn2(FILES[`in/${name}.lbrn2`]), { fonts });
    assertEquals(`${read(`${name}.svg`)}`, expected, "the same bytes on every runtime");
    const { width, data } = readPng(read(`${name}.png`));
    assert(width === 1024 && data.includes(255));
  }
  return read;
}

function checkProgram(folder, [runtime, ...args]) {
  const read = checkOutputs(folder, () => run(runtime, [...args, "program.mjs"], folder));
  assert(readApng(read("example.apng")).frames.length > 5);
  for (const { name, rgba } of TRANSPARENCY) {
    assertNear(readPng(read(`${name}.png`)).at(5, 5), rgba, 1);
  }
}

function checkCommand(folder, [program, ...args]) {
  checkOutputs(folder, () => {
    for (const more of [["--jobs", "1"], ["--jobs", "2", "--format", "png"]]) {
      const report = run(program, [...args, "in", "--out-dir", "out", ...more], folder);
      assertMatch(report, /2 converted, 0 failed/);
    }
  });
}

Deno.test("install: the packed npm build", (t) =>
  inFolder(FILES, async (folder) => {
    const { tarball, installed, command } = installPacked(folder, TOOLS);
    const tool = (name, ...args) => run(path.join(folder, "node_modules/.bin", name), args, folder);
    const bun = path.join(folder, "node_modules", TOOLS[0].replace(/@[\d.]+$/, ""), "bin/bun");
    const runtimes = { Node: ["node"], Bun: [bun], Deno: [Deno.execPath(), "run", "-A"] };
    for (const [name, runtime] of Object.entries(runtimes)) {
      await t.step(`by import, under ${name}`, () => checkProgram(folder, runtime));
      await t.step(
        `as a command, under ${name}`,
        () => checkCommand(folder, [...runtime, command]),
      );
    }

    await t.step("converts to SVG with no rasteriser or font library there", () =>
      inFolder({ ...FILES, "package.json": "{}" }, (bare) => {
        for (const name of ["lbrn2-to-svg", "uqr"]) {
          const place = path.join("node_modules", name);
          fs.cpSync(path.join(folder, place), path.join(bare, place), { recursive: true });
        }
        const bin = path.join(bare, path.relative(folder, command));
        assertStringIncludes(run("node", [bin, "in/example.lbrn2", "-"], bare), "</svg>");
        const script = 'console.log(typeof (await import("lbrn2-to-svg")).lbrn2ToSvg)';
        assertEquals(run("node", ["--input-type=module", "-e", script], bare), "function\n");
      }));

    await t.step("holds no tests or fixtures", () => {
      const expected =
        /^(?:(?:bin|esm)\/(?!.*test).*\.(?:js|d\.ts)|package.json|README.md|LICENSE|NOTICE)$/;
      assertEquals(
        filesUnder(installed).filter((name) =>
          !expected.test(name)
        ),
        [],
      );
    });

    await t.step("is clean for publint and attw", () => {
      assertMatch(tool("publint", "run", tarball, "--strict", "--level=warning"), /All good/);
      assertMatch(tool("attw", tarball, "--profile", "esm-only"), /node16 \(from ESM\)/);
    });

    await t.step("has types that hold in a strict project", () => {
      const wrong = '\n// @ts-expect-error\nlbrn2ToSvg(parseLbrn2(""), { margin: "1" });';
      fs.writeFileSync(path.join(folder, "typed.mts"), FILES["program.mjs"] + wrong);
      const strict = [
        "--strict",
        "--noEmit",
        "--module",
        "nodenext",
        "--lib",
        "es2022",
        "--types",
        "node",
      ];
      assertEquals(tool("tsc", ...strict, "typed.mts"), "");
    });

    await t.step("goes through Vite, with nothing heavy in the core", () => {
      const script = 'import { lbrn2ToSvg, parseLbrn2 } from "lbrn2-to-svg";' +
        'console.log(lbrn2ToSvg(parseLbrn2("<LightBurnProject/>")));';
      fs.writeFileSync(path.join(folder, "index.html"), `<script type="module">${script}</script>`);
      fs.writeFileSync(
        path.join(folder, "vite.config.mjs"),
        "export default { build: { modulePreload: false } }",
      );
      tool("vite", "build");
      const assets = filesUnder(path.join(folder, "dist/assets"));
      assertEquals(assets.length, 1);
      assertStringIncludes(run("node", [`dist/assets/${assets[0]}`], folder), "</svg>");
    });
  }));

Deno.test("install: the last commit, from a git URL", () =>
  inFolder(FILES, (folder) => {
    npmInstall(folder, [`git+${pathToFileURL(ROOT)}`]);
    checkProgram(folder, ["node"]);
    checkCommand(folder, [path.join(folder, "node_modules/.bin/lbrn2-to-svg")]);
  }));

Deno.test("install: by the JSR name, through a link", () => {
  const standIns = path.join(ROOT, ".links");
  const links = [
    ROOT,
    ...fs.existsSync(standIns)
      ? fs.readdirSync(standIns).map((name) => path.join(standIns, name))
      : [],
  ];
  return inFolder({
    ...FILES,
    "deno.json": JSON.stringify({ links }),
    "program.mjs": programFor("jsr:@lbrn2/lbrn2-to-svg"),
  }, (folder) => {
    checkProgram(folder, [Deno.execPath(), "run", "-A"]);
    checkCommand(folder, [Deno.execPath(), "run", "-A", "jsr:@lbrn2/lbrn2-to-svg/cli"]);
  });
});

Deno.test("install: JSR's checks find nothing of ours", () => {
  deno([
    "doc",
    "--lint",
    "mod.ts",
    "cli.ts",
    ...["fonts", "png", "animation"].map((name) => `src/entries/${name}.ts`),
  ]);
  const { success, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["publish", "--dry-run", "--allow-dirty"],
    cwd: ROOT,
    env: { NO_COLOR: "1" },
  }).outputSync();
  // The stand-ins for JSR's packages are not published, which it rightly points out.
  const findings = [...new TextDecoder().decode(stderr).matchAll(/^(?:error|warning)\[.*\n.*/gm)];
  assert(success || findings.length > 0, new TextDecoder().decode(stderr));
  assertEquals(findings.map(String).filter((finding) => !finding.includes(".links")), []);
});
