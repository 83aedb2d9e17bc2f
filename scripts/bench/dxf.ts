// DXF to SVG against the package dxf, and reading and joining at ten times the size.
// The real DXFs are those in drawings/dxf beside the folder of projects.
// deno-lint-ignore-file no-import-prefix
import fs from "node:fs";
import path from "node:path";
import { Helper } from "npm:dxf@5.3.1";
import { drawingToSvg, lbrn2ToDrawing, parseLbrn2 } from "../../mod.ts";
import { drawingToDxf, dxfToDrawing } from "../../src/entries/dxf.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { joinEnds } from "../../src/geometry/join_ends.ts";
import { seeded } from "../../src/testing/random.ts";
import { type Bench, race, report } from "./measure.ts";

const SEGMENTS = 500_000;
const SIDES = 20;

/** Polygons as loose lines that point either way, each shuffled among `reach` of its neighbours. */
function looseLines(count: number, reach: number): Uint8Array {
  const random = seeded(1);
  const lines = Array.from({ length: count }, (_, i) => {
    const polygon = Math.floor(i / SIDES);
    const [from, to] = (random() < 0.5 ? [i, i + 1] : [i + 1, i]).map((corner) => [
      (polygon % 200 * 5 + 2 * Math.cos(corner * 2 * Math.PI / SIDES)).toFixed(6),
      (Math.floor(polygon / 200) * 5 + 2 * Math.sin(corner * 2 * Math.PI / SIDES)).toFixed(6),
    ]) as [string[], string[]];
    const text = `0\nLINE\n8\n0\n10\n${from[0]}\n20\n${from[1]}\n11\n${to[0]}\n21\n${to[1]}\n`;
    return { text, place: Math.floor(i / reach) + random() };
  }).sort((a, b) => a.place - b.place).map(({ text }) => text);
  return new TextEncoder().encode(`0\nSECTION\n2\nENTITIES\n${lines.join("")}0\nENDSEC\n0\nEOF\n`);
}

function realFilesBeside({ name, file }: Bench["projects"][number]): Uint8Array[] {
  const folder = path.join(file.slice(0, -name.length), "..", "drawings", "dxf");
  if (!fs.existsSync(folder)) return [];
  return (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => name.endsWith(".dxf"))
    .map((name) => fs.readFileSync(path.join(folder, name)));
}

/** The package draws neither text nor hatches and joins nothing. We do all three. */
async function raceToSvg(what: string, files: readonly Uint8Array[]): Promise<void> {
  const fonts = await loadFonts();
  const ms = await race(7, {
    async ours() {
      for (const bytes of files) drawingToSvg(await dxfToDrawing(bytes, { fonts })).charCodeAt(0);
    },
    theirs() {
      for (const bytes of files) new Helper(new TextDecoder().decode(bytes)).toSVG().charCodeAt(0);
    },
  });
  report(`dxf over ours, ${files.length} ${what} to SVG`, ms.theirs, ms.ours, "ms", "1 or more");
}

async function raceSizes(order: string, reach: number): Promise<void> {
  const [small, large] = [looseLines(SEGMENTS / 10, reach), looseLines(SEGMENTS, reach)];
  const read = (bytes: Uint8Array) => dxfToDrawing(bytes, { units: "mm", join: 0 });
  const reading = await race(5, { small: () => read(small), large: () => read(large) });
  const what = `${SEGMENTS} lines, ${order}, over a tenth`;
  report(`Reading ${what}`, reading.large, reading.small, "ms", "about 10");

  const [few, many] = [await read(small), await read(large)];
  if (joinEnds(many, 0.01).closed !== SEGMENTS / SIDES) throw new Error("Polygons were left open");
  const joining = await race(5, {
    small: () => joinEnds(few, 0.01),
    large: () => joinEnds(many, 0.01),
  });
  report(`Joining ${what}`, joining.large, joining.small, "ms", "about 10");
}

export async function run({ projects }: Bench): Promise<void> {
  const real = realFilesBeside(projects[0]!);
  if (real.length > 0) await raceToSvg("real DXFs", real);
  const written = projects.map(({ file }) => {
    const drawing = lbrn2ToDrawing(parseLbrn2(fs.readFileSync(file)));
    return new TextEncoder().encode(drawingToDxf(drawing));
  });
  await raceToSvg("projects as DXF", written);
  await raceSizes("shuffled by the thousand", 1000);
  // In no order at all, nearly every step of the larger one misses the processor's cache.
  await raceSizes("all shuffled", SEGMENTS);
}
