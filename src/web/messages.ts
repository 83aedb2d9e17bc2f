// What the page and its worker say to each other.
import type { Bounds, ProjectReport } from "../../mod.ts";

export type Format = "svg" | "png" | "apng";

/** A dropped file. Every request carries it, so a worker that has died can simply be replaced. */
export interface Source {
  readonly id: number;
  readonly file: File;
}

/** What of a project is wanted. */
export interface Choice {
  /** The layers shown, as a project's report lists them. */
  readonly layers: readonly { readonly index: number; readonly mode: string }[];
  readonly tabs: boolean;
}

export interface Opened {
  readonly report: ProjectReport;
  /** The box around all layers, shown or not. */
  readonly extent: Bounds;
  /** A small picture of the project, as SVG. */
  readonly preview: Blob;
  /** LightBurn's own, in base64. */
  readonly thumbnail: string | undefined;
}

export interface View {
  readonly svg: string;
  readonly widthMm: number;
  readonly heightMm: number;
}

/** What the worker does. */
export interface Jobs {
  open(source: Source): Promise<Opened>;
  view(source: Source, choice: Choice, playing: boolean): Promise<View>;
  download(source: Source, choice: Choice, format: Format): Promise<Blob>;
}

export interface Request {
  readonly job: keyof Jobs;
  readonly args: unknown[];
}

/** A request gets any number of the first, then one of the other two. */
export type Reply = { progress: number } | { result: unknown } | { error: string };
