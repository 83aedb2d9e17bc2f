import { assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { SvgContext } from "../../entries/draw.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import { defaultLayerName } from "../../geometry/palette.ts";
import { randomDrawing } from "../../testing/random_drawing.ts";
import { assertSameDrawing } from "../../testing/same_drawing.ts";
import {
  assertSameLayers,
  edgesOf,
  filledAreaOf,
  importBody,
  importSvg,
} from "../../testing/svg_drawings.ts";
import { drawingToSvg } from "../writer/drawing_to_svg.ts";
import { svgToDrawing } from "./svg_to_drawing.ts";

const SQUARE = '<rect width="10" height="10"/>';

function layer(index: number, mode: string, attributes: string, body: string): string {
  return `<g data-layer="${index}" data-mode="${mode}" ${attributes}>${body}</g>`;
}

Deno.test("our SVGs: those of the first release come back with their layers and settings", async () => {
  const stored: Drawing = JSON.parse(await Deno.readTextFile("testdata/v1/drawing.json"));
  for (const name of ["layers", "groups"]) {
    // That release wrote no priority or interval, and by group no names.
    const layers = stored.layers.map((layer) => ({
      ...layer,
      name: name === "layers" ? layer.name : defaultLayerName(layer.index),
      priority: layer.index,
      intervalMm: undefined,
    }));
    const found = await importSvg(await Deno.readFile(`testdata/v1/${name}.svg`));
    assertSameLayers(found, { ...stored, layers }, name);
    assertEquals([found.bounds, found.codes], [stored.bounds, []]);
  }
  const { shapes } = await importSvg(await Deno.readFile("testdata/v1/groups.svg"));
  assertEquals(shapes.flatMap(({ groups }) => groups ? [groups] : []), [[1, 2], [1]]);
});

Deno.test("our SVGs: random drawings come back, by layer and by group", async () => {
  for (let seed = 0; seed < 40; seed++) {
    const drawing = randomDrawing(seed);
    for (const groupBy of ["layer", "group"] as const) {
      const svg = drawingToSvg(drawing, { groupBy, margin: seed % 3 });
      assertSameLayers(await svgToDrawing(svg), drawing, `seed ${seed} by ${groupBy}`);
    }
    // As lines, no two shapes are written as one.
    const layers = drawing.layers.map((layer) => ({
      ...layer,
      shapes: layer.shapes.map(({ groups: _groups, ...shape }) => shape),
    }));
    const lines = drawingToSvg(drawing, { outlines: true, precision: 6 });
    assertSameDrawing(await svgToDrawing(lines), { ...drawing, layers }, `seed ${seed}`);
  }
});

Deno.test("our SVGs: a layer's settings hold for all that is drawn on it", async () => {
  const shapes = `${SQUARE}<rect x="5" width="10" height="10" fill="red"/>`;
  const { layers, codes } = await importBody(
    layer(1, "fill", 'data-speed="300" fill="blue"', shapes) +
      layer(2, "line", 'data-speed="9"', shapes),
  );
  assertEquals(layers.map((each) => [each.index, each.speedMmPerSecond, each.shapes.length]), [
    [1, 300, 1],
    [2, 9, 2],
  ]);
  assertAlmostEquals(filledAreaOf(layers[0]!.shapes), 150);
  assertEquals(codes, []);
  const { said } = await importBody(layer(1, "fill+line", 'fill="blue"', shapes));
  assertMatch(said, /only the line around them is cut/);
});

Deno.test("our SVGs: what an editor added or hid gets no layer's settings", async () => {
  const cut = layer(
    2,
    "line",
    'data-speed="9" stroke="red"',
    `${SQUARE}<g display="none">${SQUARE}</g>`,
  );
  const pasted = layer(2, "line", 'data-speed="50" stroke="red"', SQUARE);
  const { layers } = await importBody(`${cut}${pasted}<path d="M0 0H9" stroke="red"/>`);
  assertEquals(layers.map(({ speedMmPerSecond, output }) => [speedMmPerSecond, output]), [
    [9, true],
    [50, true],
    [undefined, false],
    [undefined, true],
  ]);
  assertEquals(new Set(layers.map(({ index }) => index)).size, 4);
});

Deno.test("our SVGs: a hidden layer that is run gets the warning that its project gets", async () => {
  const hidden = layer(1, "line", 'stroke="blue" style="display:none"', SQUARE);
  assertEquals((await importBody(hidden + SQUARE)).codes, ["hidden-layer-runs"]);
});

Deno.test("our SVGs: with outlines, a layer that fills keeps only its cut", async () => {
  const runs = 'data-speed="300" data-runs="fill speed=300; line speed=8"';
  const { layers } = await importBody(layer(1, "fill+line", runs, SQUARE), { outlines: true });
  assertEquals([layers[0]!.mode, layers[0]!.speedMmPerSecond], ["line", 8]);
});

Deno.test("our SVGs: the layers of an SvgContext reach the laser", async () => {
  const sheet = new SvgContext(4, 2, { unit: "in" });
  sheet.pushLayer({ name: "Engrave", mode: "fill", speed: 300, power: 25 });
  sheet.drawRect(0, 0, 1, 1);
  sheet.drawRect(0.5, 0, 1, 1);
  sheet.popLayer();
  sheet.pushLayer({ name: "Cut", speed: 8, passes: 2, color: "red" });
  sheet.drawEllipse({ x: 2, y: 0, width: 2, height: 2 });
  sheet.popLayer();
  const { layers: [engrave, cut], codes } = await importSvg(sheet.toBytes());
  assertEquals([engrave!.name, engrave!.mode, engrave!.powerPercent], ["Engrave", "fill", 25]);
  assertAlmostEquals(filledAreaOf(engrave!.shapes), 1.5 * 25.4 ** 2, 0.01);
  assertEquals([cut!.index, cut!.speedMmPerSecond, cut!.passes, codes], [2, 8, 2, []]);
  assertEquals([cut!.shapes[0]!.kind, edgesOf(cut!.shapes)], ["ellipse", [50.8, 0, 101.6, 50.8]]);
});
