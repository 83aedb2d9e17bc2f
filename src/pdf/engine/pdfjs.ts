// pdf.js, with as much of its interface as we use. Much of that is internal, so its version is pinned.
import { addPolyfills } from "./polyfills.ts";

export interface Pdfjs {
  /** The number of each operator, by its name. */
  readonly OPS: Readonly<Record<string, number>>;
  readonly PDFWorker: new (options: { port: object; verbosity: number }) => object;
  getDocument(options: object): { promise: Promise<PdfjsDocument>; destroy(): Promise<void> };
  /** Starts the half that parses, which in a viewer has a thread of its own. */
  startParser(port: object): void;
}

export interface PdfjsDocument {
  readonly numPages: number;
  getPage(page: number): Promise<PdfjsPage>;
  getOptionalContentConfig(): Promise<OptionalContent>;
  getAnnotationsByType(
    types: null,
    skippedIndices: { has(index: number): boolean },
  ): Promise<Annotation[] | null>;
  cleanup(): Promise<void>;
}

export interface PdfjsPage {
  readonly objs: Objects;
  /** What pages share. These ids start with `g_`. */
  readonly commonObjs: Objects;
  getViewport(options: { scale: number }): { width: number; height: number; transform: number[] };
  getOperatorList(): Promise<OperatorList>;
  cleanup(): void;
}

/** The fonts, glyphs, pictures and shadings that operators name. */
export interface Objects {
  has(id: string): boolean;
  get(id: string, onArrival?: () => void): unknown;
}

export interface OperatorList {
  readonly fnArray: readonly number[];
  readonly argsArray: readonly (readonly unknown[] | null)[];
}

/** The layers that a viewer can switch. */
export interface OptionalContent {
  isVisible(membership: Membership): boolean;
  getGroup(id: string): { name: string | null } | null;
}

/** The layer that content is on, or a rule over several. */
export interface Membership {
  readonly id?: string;
  readonly ids?: readonly string[];
  /** An operator's name and its operands, which are ids and further expressions. */
  readonly expression?: readonly unknown[] | null;
}

export interface Annotation {
  readonly id: string;
  readonly subtype: string | null;
  readonly color: Uint8ClampedArray | null;
  /** Only a field has one. */
  readonly borderColor?: Uint8ClampedArray | null;
  readonly annotationFlags: number;
  readonly hasAppearance: boolean;
  readonly rect: Corners;
  readonly borderStyle: { width: number; style: number; dashArray: readonly number[] };
}

/** A font that could not be read is a string in its place, which says why. */
export interface Font {
  readonly loadedName: string;
  readonly name?: string;
  readonly fontMatrix?: readonly number[];
  readonly missingFile: boolean;
  readonly composite?: boolean;
  readonly vertical: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** `serif`, `sans-serif` or `monospace`. */
  readonly fallbackName: string;
  /** What draws each glyph of a Type 3 font. */
  readonly charProcOperatorList?: ReadonlyMap<string, OperatorList>;
}

export interface Glyph {
  /** What names its outline; in a font that is not embedded, the character itself. */
  readonly fontChar: string;
  readonly unicode: string;
  readonly originalCharCode: number;
  readonly width: number;
  readonly isSpace: boolean;
  readonly isInFont: boolean;
  /** In vertical writing: the advance, and the origin's x and y. */
  readonly vmetric?: readonly [number, number, number];
  readonly accent: { fontChar: string; offset: { x: number; y: number } } | null;
  readonly operatorListId?: string;
}

/** A decoded picture. One with no `kind` is a stencil, whose bits of 0 are painted. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** 1 is a bit to a pixel, 2 is RGB and 3 is RGBA. */
  readonly kind?: 1 | 2 | 3;
  readonly data: Uint8Array | Uint8ClampedArray;
  readonly interpolate?: boolean;
  /** The object that it is in, as `12R`. */
  readonly ref?: string;
}

/** The least x and y, then the greatest. */
export type Corners = ArrayLike<number>;

export type Gradient = readonly [
  kind: "RadialAxial",
  type: "axial" | "radial",
  box: Corners | null,
  stops: readonly (readonly [offset: number, color: string])[],
  from: readonly [number, number],
  to: readonly [number, number],
  fromRadius: number,
  toRadius: number,
];

export type Mesh = readonly [
  kind: "Mesh",
  type: number,
  /** Three x, y pairs to a triangle, with four bytes of colour for each. */
  points: Float32Array,
  colors: Uint8Array,
  pointCount: number,
  bounds: Corners,
  box: Corners | null,
  background: Uint8ClampedArray | null,
];

export type Shading = Gradient | Mesh | readonly [kind: "Dummy"];

export type Tiling = readonly [
  kind: "TilingPattern",
  color: string | null,
  content: OperatorList,
  matrix: readonly number[],
  box: Corners,
  stepX: number,
  stepY: number,
];

/** Content that is put together before it is laid on the page, or that makes a soft mask. */
export interface Group {
  readonly matrix: readonly number[] | null;
  readonly bbox: Corners | null;
  readonly isolated: boolean;
  readonly knockout: boolean;
  /** Whether anything in it is blended or masked. */
  readonly needsIsolation: boolean;
  readonly smask: SoftMask | null;
}

export interface SoftMask {
  readonly subtype: string;
  readonly backdrop?: string;
  readonly transferMap?: Uint8Array;
}

interface ParserGlobal {
  pdfjsWorker: { WorkerMessageHandler: { initializeFromPort(port: object): void } };
}

let loading: Promise<Pdfjs> | undefined;

export function loadPdfjs(): Promise<Pdfjs> {
  return loading ??= load();
}

async function load(): Promise<Pdfjs> {
  addPolyfills();
  (await import("unpdf")).registerImageDecoders();
  const { OPS, PDFWorker, getDocument } = await import("unpdf/pdfjs") as unknown as Pdfjs;
  const { WorkerMessageHandler } = (globalThis as unknown as ParserGlobal).pdfjsWorker;
  const startParser = (port: object): void => WorkerMessageHandler.initializeFromPort(port);
  return { OPS, PDFWorker, getDocument, startParser };
}
