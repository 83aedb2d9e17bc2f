import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { spawnSync } from "node:child_process";
import { gunzipSync } from "node:zlib";
import { lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { arimoFile } from "../testing/arimo.ts";
import { command, commandLine } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { readApng, readPng, sizeOf } from "../testing/pictures.ts";
import { fixture, layer, project, rect, shape } from "../testing/projects.ts";
import { FLAG_NAMES } from "./flags.ts";
import { HELP } from "./help.ts";

const BOX = fixture("mirror_x"), BOX_SVG = lbrn2ToSvg(parseLbrn2(BOX));
const ICON = '<svg viewBox="0 0 20 10"><rect width="5" height="5">' +
  '<animate attributeName="x" to="15" dur="1s" repeatCount="indefinite"/></rect></svg>';
const ON_LINUX = { ignore: Deno.build.os !== "linux" };

Deno.test("cli: IN alone writes an SVG beside it, whatever its extension's case", () =>
  inFolder({ "Box.LBRN2": BOX }, (folder) => {
    const { code, stdout, stderr } = command(folder, "Box.LBRN2");
    assertEquals([code, stdout, stderr], [0, "SVG written to Box.svg\n", ""]);
    assertEquals(Deno.readTextFileSync(`${folder}/Box.svg`), BOX_SVG);
    assertEquals(command(folder, "Box.LBRN2 --quiet").stdout, "");
  }));

Deno.test("cli: - is standard input and output, and warnings stay out of it", () => {
  assertEquals(command(".", "-", { input: BOX }).stdout, BOX_SVG);
  const { stdout, stderr } = command(".", "- -", { input: fixture("tabs") });
  assert(stdout.endsWith("</svg>\n"));
  assertMatch(stderr, /^warning: standard input: Shape 1 .*\[tabs-ignored\]\n$/);
  assertEquals(sizeOf(command(".", "- --scale 2", { input: ICON }).bytes), [40, 20]);
});

Deno.test("cli: the output's extension picks the format", () =>
  inFolder({ "a.lbrn2": BOX, "i.svg": ICON }, (folder) => {
    const made = (args, name) => {
      assertEquals(command(folder, args).code, 0, args);
      return Deno.readFileSync(`${folder}/${name}`);
    };
    assertEquals(`${gunzipSync(made("a.lbrn2 a.svgz", "a.svgz"))}`, BOX_SVG);
    assertEquals(`${gunzipSync(made("i.svg i.svgz", "i.svgz"))}`, ICON);
    assertEquals(sizeOf(made("a.lbrn2 a.png", "a.png"))[0], 1024);
    assertEquals(sizeOf(made("i.svgz --fit content --dpi 192", "i.png")), [10, 10]);
    assertEquals(readPng(made("i.svg --background red", "i.png")).at(19, 9), [255, 0, 0, 255]);
    const { frames, loops } = readApng(made("i.svg i.apng --frame-ms 200 --loops 2", "i.apng"));
    assertEquals([frames.length, loops], [5, 2]);
    assertEquals(
      readApng(made("a.lbrn2 a.apng --height 20 --fps 1", "a.apng")).frames[0].height,
      20,
    );
    const job = made("a.lbrn2 --animate --duration 3", "a.svg");
    assertStringIncludes(new TextDecoder().decode(job), 'dur="3s"');
  }));

Deno.test("cli: flags reach the library", () => {
  const input = project(
    layer(1, { type: "Scan+Cut", name: "Lid" }) + layer(2, { doOutput: 0 }) + rect() +
      rect({ CutIndex: 1, W: 3.14159 }, "<Tabs>0,5</Tabs>") + rect({ CutIndex: 2 }),
  );
  const flags = "--layers Lid --layers 2 --output-only --tabs --outlines --group-by group " +
    "--margin 2mm --stroke-width=0.2 --precision 1";
  assertEquals(
    command(".", `- ${flags}`, { input }).stdout,
    lbrn2ToSvg(parseLbrn2(input), {
      layers: [1],
      tabs: true,
      outlines: true,
      groupBy: "group",
      margin: 2,
      strokeWidth: 0.2,
      precision: 1,
    }),
  );
});

Deno.test("cli: text is set in the font given, or in a stand-in with a warning", async () => {
  const input = project(shape("Text", { Str: "Hi", Font: "Arimo Medium", H: 9 }));
  const plain = command(".", "-", { input });
  assertMatch(plain.stderr, /in place of the font "Arimo Medium" \[font-substituted\]/);
  assert(plain.stdout.includes("<path") && !plain.stdout.includes("<text"));
  await inFolder({ "fonts/m.ttf": Deno.readFileSync(await arimoFile("500Medium")) }, (folder) => {
    assertEquals(command(folder, "- --font fonts", { input }).stderr, "");
  });
});

Deno.test("cli: --help names every flag that there is", () => {
  assertEquals(command(".", "--help").stdout, HELP);
  const flags = FLAG_NAMES.map((flag) => `--${flag}`);
  assertEquals([...new Set(HELP.match(/--[a-z-]+/g))].sort(), flags.sort());
});

const FAILURES = [
  ["", 1, /Usage/],
  ["a.lbrn2 --colour", 1, /Unknown flag "--colour"/],
  ["a.lbrn2 --margin -1", 1, /--margin "-1": expected a number/],
  ["a.lbrn2 --width 100", 1, /--width here: it is for PNG/],
  ["a.lbrn2 --layers 9", 1, /layers "9"/],
  ["a.lbrn2 a.gif", 1, /formats are/],
  ["a.lbrn2 a.dxf --precision 2", 1, /--precision here: it is for SVG/],
  ["a.lbrn2 --units mm", 1, /--units here: it is for SVG or DXF input/],
  ["a.lbrn2 - --format svg,dxf", 1, /several files to standard output/],
  ["a.lbrn2 a.dxf --settings-from i.svg", 3, /i.svg: The template/],
  ["a.lbrn2 tabs.lbrn2", 1, /project already; .* --out-dir/],
  ["i.svg old.svg", 1, /SVG already/],
  ["gone.lbrn2 old.svg", 2, /Cannot read gone.lbrn2: there is no such file/],
  ["cut_off.lbrn2 old.svg", 3, /cut_off.lbrn2: .*ends early, at line 4/],
  ["lfs.lbrn2", 3, /lfs.lbrn2: .*Git LFS pointer/],
  ["tabs.lbrn2 old.svg --strict", 4, /1 warning, and --strict/],
  ["i.svg --width 30000 --height 30000", 4, /limit of 100,000,000 pixels/],
  ["a.lbrn2 gone/a.svg", 5, /Cannot write gone\/a.svg/],
  ["a.lbrn2 renamed.xml", 5, /it is a LightBurn project/],
  ["renamed.xml renamed.xml", 5, /it is an input/],
];

Deno.test("cli: a failure has its exit code and one line, and changes no file", () => {
  const files = {
    "a.lbrn2": BOX,
    "cut_off.lbrn2": fixture("cut_off"),
    "i.svg": new TextEncoder().encode(ICON),
    "lfs.lbrn2": fixture("lfs_pointer"),
    "old.svg": new TextEncoder().encode("earlier output"),
    "renamed.xml": BOX,
    "tabs.lbrn2": fixture("tabs"),
  };
  return inFolder(files, (folder) => {
    for (const [args, exitCode, message] of FAILURES) {
      const { code, stdout, stderr } = command(folder, args);
      assertEquals([code, stdout], [exitCode, ""], `${args}: ${stderr}`);
      assertMatch(stderr, /^(?:warning: .*\n)*error: .*\n$/);
      assertMatch(stderr, message);
    }
    const after = filesUnder(folder).map((name) => [name, Deno.readFileSync(`${folder}/${name}`)]);
    assertEquals(Object.fromEntries(after), files);
  });
});

Deno.test("cli: a link does not lead it to write over a project", () =>
  inFolder({ "a.lbrn2": BOX, "b.lbrn2": BOX }, (folder) => {
    Deno.symlinkSync("b.lbrn2", `${folder}/a.svg`);
    assertEquals(command(folder, "a.lbrn2").code, 5);
    assertEquals(Deno.readFileSync(`${folder}/b.lbrn2`), BOX);
  }));

function inShell(cwd, script) {
  const args = ["-c", script, "bash", Deno.execPath(), ...commandLine()];
  return spawnSync("bash", args, { cwd, encoding: "utf8" });
}

Deno.test(
  "cli: a write that fails half way leaves the earlier output",
  ON_LINUX,
  () =>
    inFolder({ "a.lbrn2": project(rect().repeat(3000)), "a.svg": BOX_SVG }, (folder) => {
      assertEquals(command(folder, "--version").code, 0, "Deno's caches are written first");
      const { status, stderr } = inShell(folder, `trap "" XFSZ; ulimit -f 64; "$@" a.lbrn2`);
      assertEquals([status, filesUnder(folder)], [5, ["a.lbrn2", "a.svg"]], stderr);
      assertEquals(Deno.readTextFileSync(`${folder}/a.svg`), BOX_SVG);
      assertMatch(inShell(folder, `"$@" a.lbrn2 - >/dev/full`).stderr, /the disk is full\n$/);
    }),
);

Deno.test(
  "cli: a closed pipe is quiet",
  ON_LINUX,
  () =>
    inFolder({ "a.lbrn2": project(rect().repeat(9000)) }, (folder) => {
      const { status, stdout, stderr } = inShell(
        folder,
        `set -o pipefail; "$@" a.lbrn2 - | head -c5`,
      );
      assertEquals([status, stdout, stderr], [0, "<?xml", ""]);
    }),
);

Deno.test("cli: each job runs with the least permissions that the manual gives", () =>
  inFolder(
    { "a.lbrn2": BOX, "t.lbrn2": fixture("text_without_outline"), "out/x": "" },
    (folder) => {
      const jobs = [
        ["-", []],
        ["a.lbrn2 out/a.svg", ["--allow-read=.", "--allow-write=out"]],
        ["inspect a.lbrn2", ["--allow-read=a.lbrn2"]],
        ["t.lbrn2 out/t.png", ["--allow-read", "--allow-write=out"]],
        ["a.lbrn2 out/a.apng --width 20 --fps 1", ["--allow-read", "--allow-write=out"]],
        [". --out-dir out --jobs 2", ["--allow-read", "--allow-write=out"]],
      ];
      for (const [args, permissions] of jobs) {
        const { code, stderr } = command(folder, args, { input: BOX, permissions });
        assertEquals(code, 0, `${args}: ${stderr}`);
      }
    },
  ));
