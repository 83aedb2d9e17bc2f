// Writes each real project's drawing as a project, and reads that with our reader and with lbrnts.
//
//   deno test -A --no-check scripts/checks/project_writer.ts -- FOLDER    (it holds corpus/)
// deno-lint-ignore-file no-import-prefix
import { assert, assertEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
// lbrnts imports these two without declaring them.
import "npm:svgson@5.3.1";
import "npm:transformation-matrix@3.1.0";
import { generateLightBurnSvg, LightBurnBaseElement } from "npm:lbrnts@0.0.17";
import { drawingToLbrn2 } from "../../mod.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { Box } from "../../src/geometry/bounds.ts";
import { assertNear, draw } from "../../src/testing/projects.ts";
import { rewrite } from "../../src/testing/rewrite.ts";
import { assertSameDrawing } from "../../src/testing/same_drawing.ts";
import { projectsUnder } from "../corpus.ts";

const projects = projectsUnder(path.resolve(Deno.args[0], "corpus"));
const fonts = await loadFonts([], { systemFonts: false });

/** The box around a path's vertices, and not around its curves. */
function boxOfVertices(shapes) {
  const box = new Box();
  for (const shape of shapes) {
    if (shape.kind !== "path") box.addShape(shape);
    let at = 0;
    for (const verb of shape.verbs?.filter((verb) => verb !== "Z") ?? []) {
      at += verb === "C" ? 6 : 2;
      box.addPoint(shape.points[at - 2], shape.points[at - 1]);
    }
  }
  return box;
}

/**
 * The same box, of what lbrnts has read. Its own picture will not do: it takes a rectangle's centre
 * for its corner, in LightBurn's files too.
 */
function addOpened(box, { children, xform, verts, w, h, rx = w / 2, ry = h / 2 }) {
  const [a, b, c, d, e, f] = xform ?? [];
  const add = (minX, minY, maxX, maxY) =>
    box.addMapped({ minX, minY, maxX, maxY }, { a, b, c, d, e, f });
  if (verts) verts.forEach(({ x, y }) => add(x, y, x, y));
  else if (rx) add(-rx, -ry, rx, ry);
  else children?.forEach((child) => addOpened(box, child));
  return box;
}

Deno.test("project writer: every project is drawn again with the same geometry and settings", () => {
  assert(projects.length > 0);
  for (const { name, file } of projects) {
    // Without fonts, text that has no outline is written as text.
    const plain = draw(fs.readFileSync(file));
    const hasText = plain.codes.includes("text-not-outlined");
    for (const drawing of hasText ? [plain, draw(fs.readFileSync(file), { fonts })] : [plain]) {
      const { drawn, codes } = rewrite(drawing);
      assertSameDrawing(drawn, drawing, name);
      assertEquals(codes.filter((code) => code !== "no-laser-settings"), [], name);
      drawing.layers.forEach(({ projectSettings, name: layerName }, i) => {
        const written = drawn.layers[i].projectSettings;
        const stored = projectSettings.with(0, { ...projectSettings[0], name: layerName });
        assertEquals(
          written,
          stored.map((settings, run) => ({ ...written[run], ...settings })),
          name,
        );
      });
    }
  }
});

Deno.test("project writer: lbrnts opens every project, at its size and with its layers", () => {
  for (const { name, file } of projects) {
    const { shapes, ...drawing } = draw(fs.readFileSync(file), { fonts });
    const opened = LightBurnBaseElement.parse(drawingToLbrn2(drawing));
    if (shapes.length === 0) continue;
    assert(generateLightBurnSvg(opened).includes("<svg"), name);
    const whole = shapes.reduce((box, shape) => box.addShape(shape), new Box());
    const { minX, minY, maxX, maxY } = boxOfVertices(shapes);
    const onBed = [minX - whole.minX, whole.maxY - maxY, maxX - whole.minX, whole.maxY - minY];
    assertNear(Object.values(addOpened(new Box(), opened)), onBed, 0.001);

    const speedOf = (index, speed = 0) => `${index} ${speed}`;
    assertEquals(
      opened.children.filter(({ token }) => token === "CutSetting")
        .map(({ index, speed }) => speedOf(index, speed)).sort(),
      drawing.layers.filter(({ mode }) => mode !== "image")
        .map(({ index, speedMmPerSecond }) => speedOf(index, speedMmPerSecond)).sort(),
      name,
    );
  }
});
