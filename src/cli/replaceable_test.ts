import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { command } from "../testing/command.ts";
import { filesUnder, inFolder } from "../testing/folder.ts";
import { fixture, testFile } from "../testing/projects.ts";

const BOX = fixture("mirror_x");
const DESIGNS = {
  "plate.svg": testFile("illustrator_points.svg"),
  "plate.dxf": testFile("loose_lines_no_units.dxf"),
  "plate.pdf": new TextEncoder().encode("%PDF-1.4\n"),
};
const FILES = { "plate.lbrn2": BOX, ...DESIGNS };
const contentsOf = (folder) =>
  Object.fromEntries(
    filesUnder(folder).map((name) => [name, Deno.readFileSync(`${folder}/${name}`)]),
  );

Deno.test("overwrite: a name that we chose never replaces a design, and no project is replaced", () =>
  inFolder(FILES, (folder) => {
    const attempts = [
      "plate.lbrn2",
      "plate.lbrn2 --format png,dxf",
      "plate.lbrn2 --format pdf",
      ". --out-dir .",
      "plate.dxf",
      "plate.svg plate.lbrn2",
    ];
    for (const args of attempts) {
      const { code, stderr } = command(folder, args);
      assertMatch(stderr, /^error: Cannot write plate\.\w+: .*--overwrite$/m, args);
      assertEquals(code, 5, args);
    }
    assertEquals(contentsOf(folder), FILES);
  }));

Deno.test("overwrite: the flag or a stated name does replace, but never an input", () =>
  inFolder({ ...FILES, "t.lbrn2": BOX }, (folder) => {
    const read = (name) => Deno.readTextFileSync(`${folder}/${name}`);
    const { code, stderr } = command(
      folder,
      "plate.dxf t.lbrn2 --settings-from t.lbrn2 --overwrite",
    );
    assertEquals([code, Deno.readFileSync(`${folder}/t.lbrn2`)], [5, BOX]);
    assertStringIncludes(stderr, "it is an input");
    assertEquals(command(folder, "plate.svg t.lbrn2 --overwrite").code, 0);
    assertStringIncludes(read("t.lbrn2"), 'W="50.8"');
    assertEquals(command(folder, "plate.lbrn2 --overwrite").code, 0);
    assertStringIncludes(read("plate.svg"), 'width="30mm"');
    assertEquals(command(folder, "plate.lbrn2 plate.dxf").code, 0);
    assertStringIncludes(read("plate.dxf"), "lbrn2-to-svg");
  }));

Deno.test("overwrite: our own outputs are replaced as ever, the first release's too", () =>
  inFolder({ "a.lbrn2": BOX, "a.svg": testFile("v1/layers.svg") }, (folder) => {
    for (const margin of [1, 2]) {
      assertEquals(command(folder, `a.lbrn2 --format svg,svgz,dxf,pdf --margin ${margin}`).code, 0);
    }
    assertStringIncludes(Deno.readTextFileSync(`${folder}/a.svg`), 'width="34mm"');
  }));
