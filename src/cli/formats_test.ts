// The command on formats other than SVG and PNG, on pages, and with the flags that change a drawing.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { parseLbrn2 } from "../../mod.ts";
import { convert } from "../entries/convert.ts";
import { command } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { sizeOf } from "../testing/pictures.ts";
import { assertNear, draw, fixture, testFile } from "../testing/projects.ts";

const DXF = testFile("loose_lines_no_units.dxf");
const SVG = testFile("illustrator_points.svg");

Deno.test("formats: several are written from one reading, with each warning once", () =>
  inFolder({ "a.lbrn2": fixture("tabs") }, async (folder) => {
    const { code, stderr } = command(folder, "a.lbrn2 --format svg,dxf,pdf,png --dxf-version 2000");
    assertEquals([code, stderr.match(/tabs-ignored/g).length], [0, 1]);
    for (const to of ["svg", "dxf", "pdf", "png"]) {
      const expected = await convert(fixture("tabs"), { to, dxfVersion: "2000" });
      assertEquals(Deno.readFileSync(`${folder}/a.${to}`), new Uint8Array(expected), to);
    }
  }));

Deno.test("formats: a DXF's unit is a guess until it is given, and its ends are joined", () => {
  const guessed = command(".", "-", { input: DXF });
  assertStringIncludes(guessed.stdout, 'width="2mm" height="1mm"');
  assertMatch(guessed.stderr, /^warning: .*2 x 1 mm.*--units\) \[guessed-unit\]\n$/);
  const flags = "--format lbrn2 --units in --join 0.05 --set 0:speed=10,power=80,passes=2";
  const { stdout, stderr } = command(".", `- ${flags}`, { input: DXF });
  assertMatch(stderr, /^note: standard input: Joined ends in 4 places and closed 1 outline;.*\n$/);
  const { shapes, size, layers: [cut] } = draw(stdout);
  assertNear(size, [50.8, 25.4], 1e-4);
  assertEquals([shapes.length, shapes[0].verbs?.at(-1) ?? "Z"], [1, "Z"]);
  assertEquals([cut.speedMmPerSecond, cut.powerPercent, cut.passes], [10, 80, 2]);
});

Deno.test("formats: a project that we write has a thumbnail, and names what is not set", () => {
  const { stdout, stderr } = command(".", "- --format lbrn2", { input: SVG });
  const { Shape: [shape], Thumbnail } = parseLbrn2(stdout).LightBurnProject;
  assertEquals([shape.Type, shape.CutIndex], ["Rect", 2]);
  assertNear([shape.W, shape.H], [50.8, 25.4], 1e-4);
  assertEquals(sizeOf(Uint8Array.fromBase64(Thumbnail)), [256, 256]);
  assertMatch(stderr, /2 "C02".*\[no-laser-settings\]/);
});

Deno.test("formats: --page all numbers the pages of a project or PDF", () =>
  inFolder({ "a.lbrn2": fixture("pages"), "b.pdf": testFile("two_pages.pdf") }, (folder) => {
    const { code, stderr } = command(folder, ". --from all --out-dir out --page all");
    assertEquals([code, stderr.includes("other-pages")], [0, false]);
    assertEquals(filesUnder(`${folder}/out`), ["a-1.svg", "a-2.svg", "b-1.svg", "b-2.svg"]);
    const front = command(folder, "a.lbrn2 - --page front");
    assertEquals(front.stdout, Deno.readTextFileSync(`${folder}/out/a-1.svg`));
    assertMatch(command(folder, "a.lbrn2").stderr, /"Front".*\[other-pages\]/);
  }));

Deno.test("formats: a folder gives its projects, and other kinds when they are asked for", () =>
  inFolder({ "in/a.lbrn2": fixture("mirror_x"), "in/b.DXF": DXF, "in/c.svg": SVG }, (folder) => {
    const made = (out, flags) => {
      assertEquals(command(folder, `in --out-dir ${out} ${flags}`).code, 0);
      return filesUnder(`${folder}/${out}`);
    };
    assertEquals(made("1", "--format pdf"), ["a.pdf"]);
    assertEquals(made("2", "--from svg,dxf --format dxf,pdf --jobs 2"), [
      "b.pdf",
      "c.dxf",
      "c.pdf",
    ]);
  }));

Deno.test("formats: a locked PDF needs its password", () => {
  const input = testFile("locked.pdf");
  const [without, given] = ["-", "- --password open"].map((args) => command(".", args, { input }));
  assertEquals([without.code, without.stdout, given.code], [3, "", 0]);
  assertStringIncludes(without.stderr, "(use --password)");
});
