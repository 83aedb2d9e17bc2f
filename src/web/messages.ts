// What the page and its workers say to each other.
import type { ErrorCode } from "../base/errors.ts";
import type { Warning } from "../base/warnings.ts";
import type { LayerEdit } from "../convert/options.ts";
import type { SourceFacts, SourcePage } from "../convert/source.ts";
import type { Bounds, LayerMode } from "../geometry/drawing.ts";
import type { LayerRun } from "../geometry/runs.ts";
import type { Unit } from "../geometry/units.ts";
import type { Finding } from "../job/mod.ts";

/** A dropped file, with a number that no other has. */
export interface Upload {
  readonly id: number;
  readonly file: File;
}

/** The choices for which a file has to be read again. */
export interface ReadChoice {
  /** From 1. */
  page?: number;
  units?: Unit;
  password?: string;
  tabs?: boolean;
}

/** The choices that change a drawing that has been read. With none, the file is as it came. */
export interface Changes {
  /** The ids of the layers shown. The default is those that the file shows. */
  layers?: string[];
  set?: LayerEdit[];
  join?: number;
  dedupe?: boolean;
}

/** All that a job needs. Every request carries it, so a worker that has died can be replaced. */
export interface Task {
  readonly upload: Upload;
  readonly fonts: readonly Upload[];
  readonly reading: ReadChoice;
  readonly changes: Changes;
}

/** What a file holds, whatever is changed in its drawing. */
export interface Summary {
  /** What its format is called. */
  readonly label: string;
  readonly facts: SourceFacts;
  readonly pages: readonly SourcePage[];
  readonly warnings: readonly Warning[];
  /** The box around all layers, shown or not. */
  readonly extent: Bounds;
  /** A small picture of the drawing, as SVG. */
  readonly preview: Blob;
  /** LightBurn's own, in base64. */
  readonly thumbnail: string | undefined;
}

/** The drawing with its changes. */
export interface View {
  readonly svg: string;
  readonly widthMm: number;
  readonly heightMm: number;
  /** Every layer, in the order of the job. */
  readonly layers: readonly LayerView[];
  readonly outputs: readonly Offer[];
  /** Whether the laser would run any of the layers shown. */
  readonly hasJob: boolean;
  /** A sentence on what each fix changed. */
  readonly fixed: Partial<Record<Fix, string>>;
}

export type Fix = "join" | "dedupe";

export interface LayerView {
  readonly id: string;
  readonly name: string;
  readonly color: string;
  readonly mode: LayerMode;
  readonly output: boolean;
  readonly shown: boolean;
  /** One for each set of speed, power and passes that the layer has. */
  readonly runs: readonly LayerRun[];
}

/** A kind of download. */
export interface Offer {
  readonly id: string;
  readonly label: string;
  /** Whether it shows the file as the eye sees it, and not the drawing on the stage. */
  readonly asSeen: boolean;
  readonly hasContent: boolean;
}

/** What takes longer to work out than the view. Times are null where a speed is missing. */
export interface Assessment {
  readonly seconds: number | null;
  /** The layers shown, by their ids. */
  readonly layers: ReadonlyMap<string, LayerTotals>;
  readonly findings: readonly Finding[];
}

export interface LayerTotals {
  readonly cutLengthMm: number;
  readonly seconds: number | null;
}

export interface Download {
  readonly file: File;
  /** What the file could not hold. */
  readonly notes: readonly string[];
}

/** What a worker does. */
export interface Jobs {
  summarise(task: Task): Promise<Summary>;
  view(task: Task, playing: boolean): Promise<View>;
  assess(task: Task): Promise<Assessment>;
  download(task: Task, output: string): Promise<Download>;
  zip(tasks: Task[], output: string): Promise<Download>;
  /** Rejects unless the file is a font. */
  checkFont(font: Upload): Promise<void>;
}

export interface Request {
  readonly job: keyof Jobs;
  readonly args: unknown[];
}

/** A request gets any number of the first, then one of the other two. */
export type Reply =
  | { progress: number }
  | { result: unknown }
  | { error: string; code?: ErrorCode };
