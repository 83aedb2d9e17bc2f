// Each writer against the SVG writer, and against itself on a drawing ten times as large.
import fs from "node:fs";
import {
  type Drawing,
  drawingToLbrn2,
  drawingToSvg,
  lbrn2ToDrawing,
  parseLbrn2,
} from "../../mod.ts";
import { drawingToDxf } from "../../src/entries/dxf.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { drawingToPdf } from "../../src/entries/pdf.ts";
import { type Bench, race, report } from "./measure.ts";

type Writer = (drawing: Drawing) => string | Promise<Uint8Array>;

const WRITERS: Record<string, Writer> = {
  "LightBurn": drawingToLbrn2,
  "DXF R12": drawingToDxf,
  "DXF 2000": (drawing) => drawingToDxf(drawing, { dxfVersion: "2000" }),
  "PDF": drawingToPdf,
};
const encoder = new TextEncoder();

/** Goes as far as the files' bytes, so that writers of text and of bytes do the same job. */
async function writeAll(write: Writer, drawings: readonly Drawing[]): Promise<Uint8Array[]> {
  const contents = [];
  for (const drawing of drawings) contents.push(await write(drawing));
  return contents.map((content) => typeof content === "string" ? encoder.encode(content) : content);
}

function shapeCountOf({ layers }: Drawing): number {
  return layers.reduce((sum, { shapes }) => sum + shapes.length, 0);
}

export async function run({ projects }: Bench): Promise<void> {
  const fonts = await loadFonts([], { systemFonts: false });
  const parsed = projects.map(({ file }) => parseLbrn2(fs.readFileSync(file)));
  const drawings = parsed.map((project) => lbrn2ToDrawing(project, { fonts }));
  const contestants = Object.entries({ SVG: drawingToSvg, ...WRITERS })
    .map(([name, write]) => [name, () => writeAll(write, drawings)]);
  const ms = await race<string>(9, Object.fromEntries(contestants));
  for (const name of Object.keys(WRITERS)) {
    const what = `${name} writer over the SVG writer, ${drawings.length} projects`;
    report(what, ms[name]!, ms.SVG!, "ms", "3 or less");
  }

  const largest = drawings.reduce((a, b) => shapeCountOf(a) > shapeCountOf(b) ? a : b);
  const { LightBurnProject } = parsed[drawings.indexOf(largest)]!;
  const stepMm = largest.bounds.maxX - largest.bounds.minX + 1;
  const copies = Array.from({ length: 10 }, (_, i) => ({
    Type: "Group" as const,
    CutIndex: 0,
    XFormVal: "",
    XForm: { a: 1, b: 0, c: 0, d: 1, e: i * stepMm, f: 0 },
    Children: LightBurnProject.Shape,
  }));
  const drawingWith = (Shape: typeof copies): Drawing =>
    lbrn2ToDrawing({ LightBurnProject: { ...LightBurnProject, Shape } }, { fonts });
  // The ten apart take as much memory as the ten in one, so that the ratio is the writer's own.
  const apart = copies.map((copy) => drawingWith([copy]));
  const tenfold = drawingWith(copies);
  for (const [name, write] of Object.entries(WRITERS)) {
    const { small, large } = await race(7, {
      small: () => writeAll(write, apart),
      large: () => writeAll(write, [tenfold]),
    });
    const what = `${name} writer, ${shapeCountOf(tenfold)} shapes over a tenth of that`;
    report(what, large, small / copies.length, "ms", "12 or less");
  }
}
