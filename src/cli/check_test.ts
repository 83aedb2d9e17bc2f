import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { command } from "../testing/command.ts";
import { inFolder } from "../testing/folder.ts";
import { readPng } from "../testing/pictures.ts";
import { fixture, project, rect } from "../testing/projects.ts";

const FILES = {
  "clean.lbrn2": project(rect()),
  "open.lbrn2": fixture("open_shape_on_fill"),
  "twice.lbrn2": fixture("cut_twice"),
};
const codesOf = ({ findings }) => findings.map(({ code }) => code);

Deno.test("check command: exits 0 when clean, and 4 with a line for each finding", () =>
  inFolder(FILES, (folder) => {
    const clean = command(folder, "check clean.lbrn2");
    assertEquals([clean.code, clean.stdout], [0, "clean.lbrn2: nothing found\n"]);
    const { code, stdout } = command(folder, "check twice.lbrn2 clean.lbrn2 --bed 400x15 -q");
    assertEquals(code, 4);
    assertMatch(stdout, /^twice.lbrn2: .*10 mm.*\[double-cut\]$/m);
    assertMatch(stdout, /^twice.lbrn2: .*\[off-bed\]$/m);
  }));

Deno.test("check command: --json gives an object for a file, and a list for several", () =>
  inFolder({ ...FILES, "z.lbrn2": "" }, (folder) => {
    const one = JSON.parse(command(folder, "check open.lbrn2 --json").stdout);
    assertEquals(codesOf(one), ["open-shape"]);
    const { code, stdout } = command(folder, "check . --json");
    const all = JSON.parse(stdout);
    assertEquals(all.slice(0, 3).map(codesOf), [[], ["open-shape"], ["double-cut"]]);
    assertEquals([code, all[3].file, all[3].findings], [3, "z.lbrn2", undefined]);
  }));

Deno.test("check command: --mark draws the findings, and --dedupe cures a double cut", () =>
  inFolder(FILES, (folder) => {
    assertEquals(command(folder, "check twice.lbrn2 --mark m.png").code, 4);
    const { data } = readPng(Deno.readFileSync(`${folder}/m.png`));
    assert(data.some((red, i) => i % 4 === 0 && Math.abs(red - data[i + 1]) > 100));
    const { stdout } = command(folder, "twice.lbrn2 once.dxf --dedupe");
    assertStringIncludes(stdout, "Removed 1 double cut, 10 mm in all");
    assertEquals(command(folder, "check once.dxf").code, 0);
    const { layers } = JSON.parse(command(folder, "inspect once.dxf --json").stdout);
    assertEquals(layers.map(({ cutLengthMm }) => cutLengthMm), [130]);
  }));
