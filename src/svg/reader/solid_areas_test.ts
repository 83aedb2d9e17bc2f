import { assert, assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { isOutline, type Outline, type Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { toPath } from "../../geometry/primitives.ts";
import { flatten } from "../../geometry/segments.ts";
import { subpathsOf } from "../../geometry/subpaths.ts";
import { seeded } from "../../testing/random.ts";
import { cutLengthOf, filledAreaOf, importBody } from "../../testing/svg_drawings.ts";
import { type Coat, solidAreas } from "./solid_areas.ts";

const square = (x: number, y: number, side: number, attributes = ""): string =>
  `<rect x="${x}" y="${y}" width="${side}" height="${side}" ${attributes}/>`;

Deno.test("fills: what looks solid is solid under the even-odd rule", async () => {
  const areas = {
    [square(0, 0, 10) + square(5, 5, 10)]: 175,
    [square(0, 0, 10) + square(0, 0, 10)]: 100,
    [square(0, 0, 10) + square(2, 2, 2)]: 100,
    '<path d="M0 0H10V10H0ZM2 2H4V4H2Z"/>': 100,
    '<path d="M0 0H10V10H0ZM2 2V4H4V2Z"/>': 96,
    '<path d="M0 0H10V10H0ZM2 2H4V4H2Z" fill-rule="evenodd"/>': 96,
    [`<path d="M0 0H10V10H0ZM2 2V4H4V2Z"/>${square(1, 1, 2)}`]: 97,
    '<path d="M20 0L25 15H0H15L10 0Z"/>': 150,
    '<polyline points="0 0 10 0 10 10"/>': 50,
  };
  for (const [body, area] of Object.entries(areas)) {
    const { shapes, codes } = await importBody(body);
    assertAlmostEquals(filledAreaOf(shapes), area, 0.001, body);
    assertEquals(codes, []);
  }
});

Deno.test("fills: shapes that only touch stay as they are, and united ones keep curves", async () => {
  const touching = await importBody(square(0, 0, 10) + square(10, 0, 10));
  assertEquals(touching.shapes.map(({ kind }) => kind), ["rect", "rect"]);
  const { shapes } = await importBody('<g><circle r="20"/><circle cx="20" r="20"/></g>');
  assertEquals(shapes.map(({ groups }) => groups), [[1]]);
  assert(toPath(shapes[0] as Outline).verbs.length < 24);
  assertAlmostEquals(cutLengthOf(shapes), 2 * 20 * 4 * Math.PI / 3, 0.01);
});

Deno.test("fills: white rubs out what it covers, and is kept", async () => {
  const target = square(0, 0, 10) + square(2, 2, 6, 'fill="#fff"') + square(4, 4, 2);
  const { layers, codes } = await importBody(square(-5, -5, 50, 'fill="white"') + target);
  assertEquals(layers.map(({ color, shapes }) => [color, Math.round(filledAreaOf(shapes))]), [
    ["#FFFFFF", 2500],
    ["#000000", 68],
  ]);
  assertEquals(codes, ["white-background"]);
  assertEquals((await importBody(target)).codes, []);
  const stroked = await importBody(square(0, 0, 10) + square(2, 2, 6, 'fill="#fff" stroke="red"'));
  assertEquals(stroked.layers.map(({ shapes }) => Math.round(filledAreaOf(shapes))), [64, 36]);
  const veiled = await importBody(square(0, 0, 10) + square(2, 2, 6, 'fill="#fff" opacity=".5"'));
  assertAlmostEquals(filledAreaOf(veiled.layers[1]!.shapes), 100);
});

Deno.test("fills: other colours that overlap are both burnt, with a warning", async () => {
  const { layers, said } = await importBody(square(0, 0, 10) + square(5, 5, 10, 'fill="red"'));
  assertEquals(layers.map(({ shapes }) => Math.round(filledAreaOf(shapes))), [100, 100]);
  assertMatch(said, /overlap among the layers 0 "C00", 2 "C02"/);
  assertEquals((await importBody(square(0, 0, 10) + square(10, 5, 10, 'fill="red"'))).codes, []);
});

Deno.test("fills: one that lies on a higher layer's fill is not lost under it", async () => {
  const target = square(0, 0, 10) + square(2, 2, 6, 'fill="red"') + square(4, 4, 2);
  const { layers } = await importBody(target);
  assertEquals(layers.map(({ shapes }) => Math.round(filledAreaOf(shapes))), [100, 32]);
});

Deno.test("fills: one without area gets a warning, and outlines takes all as they stand", async () => {
  const body = `${square(0, 0, 10)}${square(5, 5, 10)}<path d="M0 0H30"/><path d="M0 0H3V4"/>`;
  assertMatch((await importBody(body)).said, /<path> number 1: .* no area/);
  const { layers, shapes, codes } = await importBody(body, { outlines: true });
  assertEquals([layers.map(({ mode }) => mode), cutLengthOf(shapes), codes], [["line"], 117, []]);
});

Deno.test("fills: what is too intricate to unite is left as it is, with a warning", async () => {
  const teeth = Array.from({ length: 30_000 }, (_, i) => `${i / 100} ${i % 2 * 400 + i / 1000}`);
  const { shapes, said } = await importBody(`<polygon points="${teeth.join(" ")}"/>`);
  assertEquals(toPath(shapes[0] as Outline).points.length, 60_000);
  assertMatch(said, /too intricate/);
});

Deno.test("fills: random piles of coats show the same ink at random points", () => {
  const random = seeded(13);
  for (let round = 0; round < 24; round++) {
    const coats = Array.from({ length: 1 + round }, () => randomCoat(random, round % 2 === 0));
    const result = solidAreas(coats, () => assert(false)).filter(isOutline).flatMap(loopsOf);
    const loops = coats.map(({ shape }) => loopsOf(shape));
    let misses = 0;
    for (let sample = 0; sample < 200; sample++) {
      const [x, y] = [random(0, 40), random(0, 40)];
      const top = coats.findLast(({ rule }, i) => {
        const turns = windingOf(loops[i]!, x, y);
        return (rule === "evenodd" ? turns % 2 : turns) !== 0;
      });
      if (Boolean(top && !top.erases) !== (windingOf(result, x, y) % 2 !== 0)) misses++;
    }
    // A point can fall between an edge and the chords that stand for it.
    assert(misses <= 1, `round ${round}: ${misses} points differ`);
  }
});

/** On a grid, edges and corners often lie on one another. */
function randomCoat(random: ReturnType<typeof seeded>, onGrid: boolean): Coat {
  const at = (): number => onGrid ? 5 * Math.floor(random(0, 9)) : random(0, 40);
  const erases = random() < 0.25;
  const rule = random() < 0.5 ? "evenodd" : "nonzero";
  if (random() < 0.3) {
    return { shape: { kind: "ellipse", cx: at(), cy: at(), rx: 10, ry: 5 }, rule, erases };
  }
  const path = new PathBuilder();
  do {
    path.moveTo(at(), at());
    for (let i = 0; i < 4; i++) {
      if (random() < 0.7) path.lineTo(at(), at());
      else path.curveTo(at(), at(), at(), at(), at(), at());
    }
    path.close();
  } while (random() < 0.3);
  return { shape: path.finish(), rule, erases };
}

function loopsOf(shape: Outline): number[][] {
  return subpathsOf(toPath(shape)).map((loop: Path) => flatten(loop, 0.002));
}

function windingOf(loops: readonly number[][], x: number, y: number): number {
  let turns = 0;
  for (const loop of loops) {
    for (let i = 2; i < loop.length; i += 2) {
      const [x0, y0, x1, y1] = [loop[i - 2]!, loop[i - 1]!, loop[i]!, loop[i + 1]!];
      if (y0 > y !== y1 > y && x < x0 + (x1 - x0) * (y - y0) / (y1 - y0)) turns += y1 > y0 ? 1 : -1;
    }
  }
  return turns;
}
