import { assert, assertEquals } from "@std/assert";
import { ConversionError } from "../base/errors.ts";
import { loadFonts } from "../fonts/load_fonts.ts";
import { Box } from "../geometry/bounds.ts";
import { block, dxf, farthest, polylinesOf, read } from "../testing/dxfs.ts";
import { seeded } from "../testing/random.ts";
import { randomDrawing } from "../testing/random_drawing.ts";
import { drawingToDxf } from "./writer/drawing_to_dxf.ts";
import { fitArcs } from "./writer/fit_arcs.ts";

function assertWithin(a, b, toleranceMm, label) {
  const gap = Math.max(farthest(a, b, toleranceMm), farthest(b, a, toleranceMm));
  assert(gap <= toleranceMm, `${label}: ${gap} mm apart`);
}

/** Points along the arc from the end of `line` to (x, y), worked out from its centre. */
function addArc(line, x, y, bulge) {
  const [x0, y0] = line.slice(-2);
  const offset = (1 / bulge - bulge) / 4;
  const cx = (x0 + x) / 2 - (y - y0) * offset;
  const cy = (y0 + y) / 2 + (x - x0) * offset;
  for (let i = 1; bulge !== 0 && i < 200; i++) {
    const angle = Math.atan2(y0 - cy, x0 - cx) + 4 * Math.atan(bulge) * i / 200;
    const radius = Math.hypot(x0 - cx, y0 - cy);
    line.push(cx + radius * Math.cos(angle), cy + radius * Math.sin(angle));
  }
  line.push(x, y);
}

Deno.test("fitted arcs and their curve are within the tolerance of each other", () => {
  const random = seeded(11);
  for (let round = 0; round < 120; round++) {
    const size = 10 ** random(-1, 3);
    const tolerance = [0.001, 0.01, 0.1, 1][round % 4];
    const [a, b, c, d] = Array.from({ length: 4 }, () => [random(0, size), random(0, size)]);
    const level = [a, b, c, d].map(([x]) => [x, 0]);
    const cusp = [[0, 0], [size, size], [0, size], [size, 0]];
    const controls = [[a, b, c, d], [a, b, c, a], [a, a, c, d], level, cusp][round % 5].flat();
    const curve = Array.from({ length: 6002 }, (_, i) => {
      const t = (i >> 1) / 3000;
      const [p0, p1, p2, p3] = [0, 2, 4, 6].map((at) => controls[at + i % 2]);
      return (1 - t) ** 3 * p0 + 3 * t * (1 - t) * ((1 - t) * p1 + t * p2) + t ** 3 * p3;
    });
    const arcs = controls.slice(0, 2);
    fitArcs({ arcTo: (x, y, bulge) => addArc(arcs, x, y, bulge) }, controls, 0, tolerance);
    assertWithin(curve, arcs, tolerance, `${controls} at ${tolerance}`);
  }
});

Deno.test("random drawings come back from both versions, and are always the same bytes", async () => {
  const settingsOf = ({ layers }) =>
    layers.map(({ index, name, color, mode, visible, output }) =>
      [index, name, color, mode, visible, output].join()
    );
  const fromCorner = ({ layers }) => {
    const shapes = layers.flatMap((layer) => layer.shapes);
    const { minX, minY } = shapes.reduce((box, shape) => box.addShape(shape), new Box());
    return layers.map((layer) =>
      polylinesOf(layer.shapes).map((line) => line.map((value, i) => value - (i % 2 ? minY : minX)))
    );
  };
  for (let seed = 1; seed <= 15; seed++) {
    const drawing = randomDrawing(seed, { pictures: false });
    const wanted = fromCorner(drawing);
    // The corner can move by the tolerance too, and both sides are measured by chords.
    for (const [dxfVersion, toleranceMm] of [["R12", 0.022], ["2000", 0.003]]) {
      const text = drawingToDxf(drawing, { dxfVersion });
      assertEquals(text, drawingToDxf(structuredClone(drawing), { dxfVersion }));
      const back = await read(text, { join: 0 });
      assertEquals([settingsOf(back), back.codes], [settingsOf(drawing), []]);
      fromCorner(back).forEach((lines, layer) => {
        assertEquals(lines.length, wanted[layer].length);
        for (const line of wanted[layer]) {
          const same = lines.some((other) =>
            farthest(line.slice(0, 2), other) <= toleranceMm &&
            farthest(line, other, toleranceMm) <= toleranceMm &&
            farthest(other, line, toleranceMm) <= toleranceMm
          );
          assert(same, `seed ${seed} in ${dxfVersion}: layer ${layer} lost an outline`);
        }
      });
    }
  }
});

const EVERY_KIND = dxf(
  `0 INSERT 2 A 10 5 20 5 41 -2 50 30 70 2 44 9 66 1  0 ATTRIB 10 0 20 0 40 1 1 a  0 SEQEND
  0 LWPOLYLINE 8 L 90 3 70 1 10 0 20 0 42 0.5 10 9 20 0 10 9 20 9
  0 POLYLINE 70 1  0 VERTEX 10 0 20 0 42 1  0 VERTEX 10 4 20 4  0 SEQEND
  0 SPLINE 70 0 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 3 41 1 10 0 20 0 10 5 20 5 10 9 20 0
  0 SPLINE 70 1 11 0 21 0 11 5 21 5 11 9 21 0 12 1 22 0
  0 HATCH 91 1 92 1 72 1 10 0 20 0 11 5 21 0 72 3 10 0 20 0 11 5 21 0 40 0.5 50 0 51 90 73 1 75 0
  0 SOLID 10 0 20 0 11 2 21 0 12 0 22 3
  0 TEXT 10 0 20 0 40 2 41 1 51 9 72 5 11 9 21 0 1 b  0 MTEXT 10 0 20 0 40 2 41 5 71 5 1 \\H2x;c\\Pd`,
  {
    tables: "0 LAYER 2 L 70 0 62 1",
    blocks: block(
      "A",
      `0 LINE 10 0 20 0 11 2 21 1  0 ARC 10 0 20 0 40 2 50 0 51 90 210 0 220 0 230 -1
      0 ELLIPSE 10 0 20 0 11 2 21 1 40 0.5 41 0 42 3`,
    ),
  },
);
const VALUES = ["", "0", "-1", "1e308", "-1e-320", "1e8", "NaN", "90", "0.5", "A", "INSERT", "EOF"];

Deno.test("a mutated DXF gives a sound drawing or our own error", async () => {
  const fonts = await loadFonts([], { systemFonts: false });
  const random = seeded(13);
  const pick = (items) => items[Math.floor(random(0, items.length))];
  let drawings = 0;
  for (let round = 0; round < 300; round++) {
    const lines = EVERY_KIND.split("\n");
    for (let left = pick([1, 2, 8]); left > 0; left--) {
      const at = Math.floor(random(0, lines.length));
      const value = pick(VALUES);
      lines.splice(
        ...pick([[at | 1, 1, value], [at, 1, value], [at, 1], [at, 2], [at, 0, pick(lines)]]),
      );
    }
    try {
      const { layers, bounds } = await read(lines.join("\n"), { fonts });
      JSON.stringify([layers, bounds], (key, value) => {
        assert(typeof value !== "number" || Number.isFinite(value), `round ${round}: ${key}`);
        return value;
      });
      drawings++;
    } catch (error) {
      if (!(error instanceof ConversionError)) throw error;
    }
  }
  assert(drawings > 250);
});
