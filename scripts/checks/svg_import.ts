// Checks the SVG reader against real files, which are other people's and so not in the repository.
//
//   deno test -A --no-check scripts/checks/svg_import.ts -- FOLDER
//
// The folder holds drawings/svg, corpus/ and outlines.py.
import { assert, assertAlmostEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { type Drawing, drawingToSvg, lbrn2ToDrawing, parseLbrn2 } from "../../mod.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { svgToDrawing } from "../../src/entries/svg.ts";
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { assertSameLayers } from "../../src/testing/svg_drawings.ts";
import { projectsUnder } from "../corpus.ts";
import { deno, run } from "../run.ts";

const shared = path.resolve(Deno.args[0]);
const corpus = path.join(shared, "corpus");
const fonts = await loadFonts();

function drawProject(file: string): Drawing {
  return lbrn2ToDrawing(parseLbrn2(fs.readFileSync(file)), { fonts });
}

Deno.test("SVG import: real SVGs keep their outlines through a project", () =>
  inFolder({}, (out) => {
    const originals = path.join(shared, "drawings", "svg");
    const [projects, svgs] = [path.join(out, "projects"), path.join(out, "svgs")];
    const toProjects = ["--from", "svg", "--format", "lbrn2", "--outlines", "--out-dir", projects];
    deno(["run", "-A", "cli.ts", originals, ...toProjects]);
    deno(["run", "-A", "cli.ts", projects, "--out-dir", svgs]);
    const judge = path.join(shared, "outlines.py");
    console.log(run("/usr/bin/python3", [judge, originals, svgs, "--min", "0.98"]).trim());
  }));

Deno.test("SVG import: every project's SVG comes back with its layers and settings", async () => {
  const projects = projectsUnder(corpus);
  assert(projects.length > 0);
  for (const { name, file } of projects) {
    const drawing = drawProject(file);
    for (const groupBy of ["layer", "group"] as const) {
      const found = await svgToDrawing(drawingToSvg(drawing, { groupBy }));
      assertSameLayers(found, drawing, `${name} by ${groupBy}`);
    }
  }
});

Deno.test("SVG import: the SVGs published beside projects have those projects' size", async () => {
  const exported = filesUnder(corpus).filter((name) => name.endsWith(".export.svg"));
  assert(exported.length > 0);
  const projects = projectsUnder(corpus);
  for (const name of exported) {
    const stem = path.join(corpus, name.replace("export.svg", "lbrn"));
    const wanted = drawProject(projects.find(({ file }) => file.startsWith(stem))!.file).bounds;
    const found = (await svgToDrawing(fs.readFileSync(path.join(corpus, name)))).bounds;
    assertAlmostEquals(found.maxX - found.minX, wanted.maxX - wanted.minX, 0.02, name);
    assertAlmostEquals(found.maxY - found.minY, wanted.maxY - wanted.minY, 0.02, name);
  }
});
