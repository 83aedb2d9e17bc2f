// The one table of formats. Each row imports its code only when a job needs it.
import { drawingToSvg } from "../svg/writer/drawing_to_svg.ts";
import type { Drawing } from "../geometry/drawing.ts";
import type { InputFormat, OptionName, Options, OutputFormat, ReadOptions } from "./options.ts";
import { isOurDxf, isOurPdf, isOurSvg, isOurSvgz } from "./own_files.ts";
import { startsAsDxf, startsAsPdf, startsAsProject, startsAsSvg } from "./signatures.ts";
import type { Content, Source } from "./source.ts";
import { openProject } from "./sources/project.ts";

export interface Format {
  /** What messages call it. */
  readonly label: string;
  readonly mediaType: string;
  readonly reader?: Reader;
  readonly writer: Writer;
}

export interface Reader {
  /** The extensions of the files that it reads. */
  readonly extensions: readonly string[];
  /** Whether a file's first few thousand characters are of this format. */
  recognises(head: string): boolean;
  /** What it becomes when no format is asked for. */
  readonly defaultOutput: OutputFormat;
  /** The options that only some readers have. */
  readonly options: readonly OptionName[];
  open(content: Content, options: ReadOptions): Source | Promise<Source>;
  /** The outputs that show it as the eye sees it, unless an option asks for its drawing. */
  readonly seenAs?: readonly OutputFormat[];
}

/** Its files' extension is the format's name. */
export interface Writer {
  readonly isText: boolean;
  /** The options that it has for any input. */
  readonly options: readonly OptionName[];
  /** Those that it has only for a `Drawing`. */
  readonly drawingOptions: readonly OptionName[];
  fromDrawing(drawing: Drawing, options: Options): Content | Promise<Content>;
  fromSvg?(svg: Content, options: Options): Promise<Content>;
  /** For a format that people draw in: whether a file is as this program wrote it. */
  isOurs?(bytes: Uint8Array): boolean | Promise<boolean>;
}

const LINES: OptionName[] = ["margin", "strokeWidth"];
const SVG: OptionName[] = [...LINES, "groupBy", "precision", "animate"];
const PIXELS: OptionName[] = ["width", "height", "scale", "dpi", "backgroundColor", "fit"];
const FRAMES: OptionName[] = ["animate", "duration", "fps", "frameMs", "loops"];

export const FORMATS: Readonly<Record<OutputFormat, Format>> = {
  lbrn2: {
    label: "LightBurn project",
    mediaType: "application/octet-stream",
    reader: {
      extensions: ["lbrn2", "lbrn"],
      recognises: startsAsProject,
      defaultOutput: "svg",
      options: ["page", "tabs"],
      open: openProject,
    },
    writer: {
      isText: true,
      options: [],
      drawingOptions: [],
      fromDrawing: async (drawing, options) =>
        (await import("./write_project.ts")).writeProject(drawing, options),
      // A project is worked on in place, so one that we wrote is its user's all the same.
      isOurs: () => false,
    },
  },
  svg: {
    label: "SVG",
    mediaType: "image/svg+xml",
    reader: {
      extensions: ["svg", "svgz"],
      recognises: startsAsSvg,
      defaultOutput: "png",
      options: ["units"],
      open: async (content) => (await import("./sources/svg.ts")).openSvg(content),
      seenAs: ["svg", "svgz", "png", "apng"],
    },
    writer: {
      isText: true,
      options: [],
      drawingOptions: SVG,
      fromDrawing: writeSvg,
      fromSvg: async (svg) => (await import("./repack.ts")).unpacked(svg),
      isOurs: isOurSvg,
    },
  },
  svgz: {
    label: "SVGZ",
    mediaType: "image/svg+xml",
    writer: {
      isText: false,
      options: [],
      drawingOptions: SVG,
      fromDrawing: async (drawing, options) =>
        (await import("./repack.ts")).packed(await writeSvg(drawing, options)),
      fromSvg: async (svg) => (await import("./repack.ts")).packedWithMark(svg),
      isOurs: isOurSvgz,
    },
  },
  dxf: {
    label: "DXF",
    mediaType: "image/vnd.dxf",
    reader: {
      extensions: ["dxf", "dwg"],
      recognises: startsAsDxf,
      defaultOutput: "svg",
      options: ["units"],
      open: async (content) => (await import("./sources/dxf.ts")).openDxf(content),
    },
    writer: {
      isText: true,
      options: [],
      drawingOptions: ["dxfVersion", "tolerance"],
      fromDrawing: async (drawing, options) =>
        (await import("../dxf/writer/drawing_to_dxf.ts")).drawingToDxf(drawing, options),
      isOurs: isOurDxf,
    },
  },
  pdf: {
    label: "PDF",
    mediaType: "application/pdf",
    reader: {
      extensions: ["pdf", "ai"],
      recognises: startsAsPdf,
      defaultOutput: "svg",
      options: ["page", "password"],
      open: async (content, options) =>
        (await import("./sources/pdf.ts")).openPdfSource(content, options),
      seenAs: ["svg", "svgz", "png"],
    },
    writer: {
      isText: false,
      options: [],
      drawingOptions: LINES,
      fromDrawing: async (drawing, options) =>
        (await import("../pdf/writer/drawing_to_pdf.ts")).drawingToPdf(drawing, options),
      isOurs: isOurPdf,
    },
  },
  png: {
    label: "PNG",
    mediaType: "image/png",
    writer: {
      isText: false,
      options: PIXELS,
      drawingOptions: LINES,
      fromDrawing: async (drawing, options) =>
        (await import("../png/drawing_to_png.ts")).drawingToPng(drawing, options),
      fromSvg: async (svg, options) =>
        (await import("../png/svg2png.ts")).svg2png(svg, withFontFiles(options)),
    },
  },
  apng: {
    label: "APNG",
    mediaType: "image/apng",
    writer: {
      isText: false,
      options: [...PIXELS, ...FRAMES],
      drawingOptions: LINES,
      fromDrawing: async (drawing, options) =>
        (await import("../animation/drawing_to_apng.ts")).drawingToApng(drawing, options),
      fromSvg: async (svg, options) =>
        (await import("../animation/svg_to_apng.ts")).svgToApng(svg, withFontFiles(options)),
    },
  },
};

export const OUTPUT_FORMATS = Object.keys(FORMATS) as OutputFormat[];
export const INPUT_FORMATS = OUTPUT_FORMATS.filter((name) => FORMATS[name].reader) as InputFormat[];

export function readerOf(format: InputFormat): Reader {
  return FORMATS[format].reader!;
}

async function writeSvg(drawing: Drawing, options: Options): Promise<string> {
  if (!options.animate) return drawingToSvg(drawing, options);
  const { drawingToAnimatedSvg } = await import("../animation/drawing_to_animated_svg.ts");
  return drawingToAnimatedSvg(drawing, options);
}

/** The rasteriser sets text itself, from the fonts' files. */
function withFontFiles(options: Options): Options & { fonts?: readonly (Uint8Array | string)[] } {
  const { fonts } = options;
  return { ...options, fonts: fonts && "typesetter" in fonts ? undefined : fonts };
}
