// Does all the converting, off the page's thread. The heavy entries load when a job needs them.
import {
  type DrawingOptions,
  drawingToSvg,
  type Fonts,
  inspectLbrn2,
  type Lbrn2Shape,
  lbrn2ToDrawing,
  lbrn2ToSvg,
  type LightBurnProjectFile,
  parseLbrn2,
} from "../../mod.ts";
import { FONT_FILES, RASTERISER_FILE } from "./assets.ts";
import { withLayersOnly } from "./choose_layers.ts";
import { forScreen } from "./for_screen.ts";
import type { Choice, Jobs, Reply, Request, Source } from "./messages.ts";

/** A preview's lines and margin, as shares of its long side. */
const PREVIEW = { line: 1 / 160, margin: 1 / 25 };
const APNG_SCALE = 0.625;

let last: { id: number; project: LightBurnProjectFile } | undefined;
let fonts: Fonts | undefined;

const reply = (message: Reply): void => postMessage(message);

const jobs: Jobs = {
  async open(source) {
    const project = await load(source);
    const report = inspectLbrn2(project, { fonts });
    const drawing = lbrn2ToDrawing(project, { fonts });
    const all = report.layers.every(({ visible }) => visible)
      ? drawing
      : lbrn2ToDrawing(project, { fonts, layers: report.layers.map(({ index }) => index) });
    const side = Math.min(Math.max(report.widthMm, report.heightMm) || 1, 1e6);
    const look = { strokeWidth: side * PREVIEW.line, margin: side * PREVIEW.margin };
    const preview = svgFile(drawingToSvg(forScreen(drawing), look));
    return { report, extent: all.bounds, preview, thumbnail: project.LightBurnProject.Thumbnail };
  },

  async view(source, choice, playing) {
    const [project, options] = await chosen(source, choice);
    const drawing = lbrn2ToDrawing(project, options), { minX, minY, maxX, maxY } = drawing.bounds;
    const svg = playing
      ? (await import("../entries/animation.ts")).lbrn2ToAnimatedSvg(project, options)
      : drawingToSvg(forScreen(drawing));
    return { svg, widthMm: maxX - minX, heightMm: maxY - minY };
  },

  async download(source, choice, format) {
    const [project, options] = await chosen(source, choice);
    if (format === "svg") return svgFile(lbrn2ToSvg(project, options));
    const { initialize, lbrn2ToPng } = await import("../entries/png.ts");
    await initialize(RASTERISER_FILE);
    // Chats and shop pages may lay a picture on black, where black lines would be lost.
    const picture = { ...options, backgroundColor: "white" };
    const bytes = format === "png"
      ? await lbrn2ToPng(project, { ...picture, scale: 2 })
      : await (await import("../entries/animation.ts")).lbrn2ToApng(project, {
        ...picture,
        scale: APNG_SCALE,
        onProgress: (done, total) => reply({ progress: done / total }),
      });
    return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: `image/${format}` });
  },
};

/** Parses a project, unless it is the last one, and loads the fonts if it needs them. */
async function load({ id, file }: Source): Promise<LightBurnProjectFile> {
  if (last?.id === id) return last.project;
  last = undefined;
  const project = parseLbrn2(new Uint8Array(await file.arrayBuffer()));
  if (!fonts && project.LightBurnProject.Shape.some(hasTextToSet)) {
    const { loadFonts } = await import("../entries/fonts.ts");
    fonts = await loadFonts(await Promise.all(FONT_FILES.map(fetchBytes)));
  }
  last = { id, project };
  return project;
}

function hasTextToSet(shape: Lbrn2Shape): boolean {
  if (shape.Type === "Group") return shape.Children.some(hasTextToSet);
  return shape.Type === "Text" && shape.Str.trim() !== "";
}

async function chosen(
  source: Source,
  { layers, tabs }: Choice,
): Promise<[LightBurnProjectFile, DrawingOptions]> {
  const project = await load(source);
  // Naming a layer shows it even if the project hides it.
  return [withLayersOnly(project, layers), {
    layers: layers.map(({ index }) => index),
    tabs,
    fonts,
  }];
}

async function fetchBytes(file: string): Promise<Uint8Array> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`Cannot load ${file}: its address answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function svgFile(svg: string): Blob {
  return new Blob([svg], { type: "image/svg+xml" });
}

onmessage = async ({ data: { job, args } }: MessageEvent<Request>): Promise<void> => {
  try {
    reply({ result: await Reflect.apply(jobs[job], jobs, args) });
  } catch (error) {
    reply({ error: (error as Error).message });
  }
};
