import type { FrameOptions } from "../animation/options.ts";
import type { WarningHandler } from "../base/warnings.ts";
import type { FontsOption } from "../fonts/on_demand.ts";
import type { Unit } from "../geometry/units.ts";
import type { ConvertOptions } from "../png/options.ts";
import type { SvgOptions } from "../svg/writer/options.ts";

/** A format that can be read. `lbrn2` stands for `.lbrn` too, `svg` for `.svgz` and `pdf` for `.ai`. */
export type InputFormat = "lbrn2" | "svg" | "dxf" | "pdf";

/** A format that can be written. */
export type OutputFormat = "svg" | "svgz" | "png" | "apng" | "dxf" | "pdf" | "lbrn2";

/** New settings for a layer. What is left out stays as it is. */
export interface LayerEdit {
  /** The layer, by name, index or colour. */
  layer: number | string;
  /** Which of its runs the numbers are for, from 1. The default is the first. */
  run?: number;
  /** In mm/s. */
  speed?: number;
  /** In percent. */
  power?: number;
  /** How many times it is run. */
  passes?: number;
  /** The distance between the lines of a fill or picture, in mm. */
  interval?: number;
  /** What the laser does with its outlines. Runs of another mode are dropped. */
  mode?: "line" | "fill" | "fill+line";
  /** Whether the laser runs it. */
  output?: boolean;
}

/** How a file is read, and what is changed in its drawing. A format passes over what is not for it. */
export interface ReadOptions {
  /** The input's format. The default is to tell by its content, and then by `fileName`. */
  from?: InputFormat;
  /** The input's name, for when its content does not tell its format. */
  fileName?: string;
  /** For an SVG: a file in whose folder, and below, its relative pictures are. */
  baseFile?: string;
  /** For a project or PDF: the page, from 1, or a project's page by name. */
  page?: number | string;
  /** For a PDF that is locked. */
  password?: string;
  /** For an SVG or DXF: what one of its units stands for. */
  units?: Unit;
  /** What `loadFonts` gives, or its sources. An SVG that becomes a picture takes only sources. */
  fonts?: FontsOption;
  /** Only these layers, by index or name. One that is hidden is then shown. */
  layers?: readonly (number | string)[];
  /** Only what the laser would run. */
  outputOnly?: boolean;
  /** For a project: leaves tabs as gaps in the cut. */
  tabs?: boolean;
  /** Takes fills as lines. */
  outlines?: boolean;
  /** A project, whose layers give their settings to those with the same colours. */
  settingsFrom?: string | Uint8Array;
  /** New settings for layers. They win over `settingsFrom`. */
  set?: readonly LayerEdit[];
  /** Joins ends that are this near, in mm. The default is 0.01 for DXF, and else 0, which is off. */
  join?: number;
  /** Removes lines that lie on others of their layer. */
  dedupe?: boolean;
  /** Receives a sentence on what `join` and `dedupe` each changed. */
  onChange?: (message: string) => void;
  /** Receives each warning. Without it, warnings are lost. */
  onWarning?: WarningHandler;
}

/** How a drawing is written. A format passes over what is not for it. */
export interface WriteOptions extends SvgOptions, ConvertOptions, FrameOptions {
  /** For SVG: plays the job. */
  animate?: boolean;
  /** For DXF: `"R12"`, the default, or `"2000"`. */
  dxfVersion?: "R12" | "2000";
  /** For DXF: how far fitted arcs may be from a curve, in mm. The default is 0.01. */
  tolerance?: number;
  /** For a project: adds a preview, which loads the rasteriser. */
  thumbnail?: boolean;
}

/** What `convert` takes. */
export interface ConversionOptions extends ReadOptions, WriteOptions {
  /** The format to write. */
  to: OutputFormat;
}

export type Options = ReadOptions & WriteOptions;
export type OptionName = keyof Options;
