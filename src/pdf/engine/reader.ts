import { ConversionError } from "../../base/errors.ts";
import { limitError } from "../../base/limits.ts";
import { IDENTITY, type Matrix } from "../../geometry/matrix.ts";
import { MM_PER_UNIT } from "../../geometry/units.ts";
import { PDF_LIMITS } from "../limits.ts";
import { Budget } from "./budget.ts";
import { checkFile, unreadable } from "./check_file.ts";
import { fileSource } from "./cmap_stand_ins.ts";
import { listening, TELLTALE } from "./complaints.ts";
import { causeOf, lossesIn } from "./losses.ts";
import {
  type Annotation,
  type Font,
  loadPdfjs,
  type Objects,
  type OperatorList,
  type OptionalContent,
  type Pdfjs,
  type PdfjsDocument,
  type PdfjsPage,
} from "./pdfjs.ts";
import { Port } from "./port.ts";

/** The size of a page as it is shown: cropped, turned, and in its own unit. */
export interface PdfPageSize {
  /** The width in millimetres. */
  readonly widthMm: number;
  /** The height in millimetres. */
  readonly heightMm: number;
}

/** All that it takes to draw a page. */
export interface PageContent extends PdfPageSize {
  /** From the page's own coordinates to mm from its top left corner. */
  readonly matrix: Matrix;
  readonly operators: OperatorList;
  /** The operators' names, by their numbers. */
  readonly operatorNames: readonly string[];
  /** Whether a font is not embedded. */
  readonly lacksFonts: boolean;
  /** Whether a table from codes to glyphs has a stand-in, so that an embedded font may be no use. */
  readonly lacksTables: boolean;
  readonly layers: OptionalContent;
  readonly annotations: readonly Annotation[];
  /** What pdf.js could not read. */
  readonly losses: readonly string[];
  /** A font, glyph, picture or shading by its id, unless it could not be read. */
  object<T>(id: string): T | undefined;
}

const [QUIET, COMPLAINING] = [0, 1];
const NEEDS_PASSWORD = 1;
const LEAST_PAGES_KEPT = 20;
const MOST_SHARED_OBJECTS = 40;
/** An annotation's flags Invisible, Hidden and NoView. */
const UNSEEN_FLAGS = 1 | 2 | 32;

/** Glyphs as outlines, pictures as plain bytes, and nothing from outside the file. */
const SETTINGS = {
  disableFontFace: true,
  fontExtraProperties: true,
  useSystemFonts: false,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
  maxImageSize: PDF_LIMITS.picturePixels,
  useWorkerFetch: false,
  cMapPacked: false,
  // Compiled to WebAssembly, some colour functions give wrong colours.
  useWasm: false,
  enableXfa: false,
  docBaseUrl: TELLTALE,
  verbosity: QUIET,
};

/** A PDF that pdf.js has open. */
export class Reader {
  readonly #pdfjs: Pdfjs;
  readonly #port = new Port();
  readonly #operatorNames: string[] = [];
  #task!: ReturnType<Pdfjs["getDocument"]>;
  #document!: PdfjsDocument;
  #layers!: OptionalContent;
  #losses: string[] = [];
  #lacksTables = false;
  #pagesKept = 0;
  readonly #sharedIds = new Set<string>();

  private constructor(pdfjs: Pdfjs) {
    this.#pdfjs = pdfjs;
    for (const [name, number] of Object.entries(pdfjs.OPS)) this.#operatorNames[number] = name;
  }

  /** `bytes` fill their buffer, and do not change. */
  static async open(bytes: Uint8Array, password: string | undefined): Promise<Reader> {
    checkFile(bytes);
    const reader = new Reader(await loadPdfjs());
    try {
      await listening((complaints) => reader.#open(bytes, password, complaints));
      return reader;
    } catch (error) {
      await reader.close();
      throw refusalOf(error, "it is damaged");
    }
  }

  get pageCount(): number {
    return this.#document.numPages;
  }

  sizeOf(number: number): Promise<PdfPageSize> {
    return listening(async () => {
      const { widthMm, heightMm } = frameOf(await this.#page(number));
      return { widthMm, heightMm };
    });
  }

  /** The content lasts until `use` ends. */
  withPage<T>(number: number, use: (content: PageContent) => Promise<T>): Promise<T> {
    return listening(async (complaints) => {
      const page = await this.#page(number);
      try {
        return await use(await this.#contentOf(page, number, complaints));
      } finally {
        this.#port.budget = undefined;
        page.cleanup();
        await this.#forgetIfCrowded();
      }
    });
  }

  close(): Promise<void> {
    return listening(async () => await this.#task?.destroy());
  }

  async #open(
    bytes: Uint8Array,
    password: string | undefined,
    complaints: ReadonlySet<string>,
  ): Promise<void> {
    const port = this.#port;
    this.#pdfjs.startParser(port);
    const worker = new this.#pdfjs.PDFWorker({ port, verbosity: COMPLAINING });
    const data = watched(bytes, () => port.budget?.spend("objectReads", 1));
    const BinaryDataFactory = fileSource(() => this.#lacksTables = true);
    this.#task = this.#pdfjs.getDocument({
      ...SETTINGS,
      data,
      password,
      worker,
      BinaryDataFactory,
    });
    this.#document = await this.#task.promise;
    if (this.pageCount < 1) throw unreadable("invalid-pdf", "it has no pages");
    this.#layers = await this.#document.getOptionalContentConfig();
    this.#losses = lossesIn(complaints);
  }

  #page(number: number): Promise<PdfjsPage> {
    return this.#document.getPage(number).catch((error) => {
      throw refusalOf(error, `page ${number} is damaged`);
    });
  }

  async #contentOf(
    page: PdfjsPage,
    number: number,
    complaints: ReadonlySet<string>,
  ): Promise<PageContent> {
    const budget = this.#port.budget = new Budget();
    this.#port.failure = undefined;
    const operators = await page.getOperatorList();
    budget.check();
    const storeOf = (id: string): Objects => id.startsWith("g_") ? page.commonObjs : page.objs;
    const object = <T>(id: string): T | undefined =>
      storeOf(id).has(id) ? storeOf(id).get(id) as T ?? undefined : undefined;
    const needed = this.#idsNeededBy(operators);
    for (const id of needed) if (storeOf(id) === page.commonObjs) this.#sharedIds.add(id);
    await Promise.all(needed.map((id) => new Promise<void>((go) => storeOf(id).get(id, go))));

    budget.check();
    if (this.#port.failure) throw refusalOf(this.#port.failure, `page ${number} is damaged`);
    if ([...complaints].some((text) => text.startsWith("Image exceeded"))) {
      throw limitError(PDF_LIMITS.picturePixels, "pixels in a picture");
    }
    return {
      ...frameOf(page),
      operators,
      operatorNames: this.#operatorNames,
      lacksFonts: needed.some((id) => object<Font>(id)?.missingFile),
      lacksTables: this.#lacksTables,
      layers: this.#layers,
      losses: [...this.#losses, ...lossesIn(complaints)],
      annotations: await this.#annotationsOn(number),
      object,
    };
  }

  /** A page's own `getAnnotations` would read all of its text again, to find what links cover. */
  async #annotationsOn(number: number): Promise<Annotation[]> {
    const others = { has: (index: number): boolean => index !== number - 1 };
    const all = await this.#document.getAnnotationsByType(null, others).catch(() => null);
    return (all ?? []).filter(({ annotationFlags }) => !(annotationFlags & UNSEEN_FLAGS));
  }

  /** pdf.js keeps every font that it has read. Most documents use the same few on all pages. */
  async #forgetIfCrowded(): Promise<void> {
    if (++this.#pagesKept < LEAST_PAGES_KEPT || this.#sharedIds.size < MOST_SHARED_OBJECTS) return;
    this.#pagesKept = 0;
    this.#sharedIds.clear();
    await this.#document.cleanup();
  }

  #idsNeededBy({ fnArray, argsArray }: OperatorList): string[] {
    const { dependency } = this.#pdfjs.OPS;
    const lists = argsArray.filter((_, i) => fnArray[i] === dependency);
    return [...new Set(lists.flat() as string[])];
  }
}

function frameOf(page: PdfjsPage): PdfPageSize & { matrix: Matrix } {
  const { width, height, transform } = page.getViewport({ scale: MM_PER_UNIT.pt });
  return { widthMm: width, heightMm: height, matrix: matrixOf(transform) };
}

export function matrixOf(numbers: ArrayLike<number> | null | undefined): Matrix {
  if (!numbers) return IDENTITY;
  const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = Array.from(numbers);
  return { a, b, c, d, e, f };
}

/**
 * pdf.js asks for `buffer` whenever it starts on an object. That is the only sign of life from a
 * group whose forms multiply, as it sends no operator until the group has ended.
 */
function watched({ buffer }: Uint8Array, onRead: () => void): Uint8Array {
  const get = (): ArrayBufferLike => {
    onRead();
    return buffer;
  };
  return Object.defineProperty(new Uint8Array(buffer), "buffer", { get });
}

function refusalOf(error: unknown, what: string): ConversionError {
  if (error instanceof ConversionError) return error;
  const { name, code, message } = error as Error & { code?: number };
  if (name !== "PasswordException") {
    return unreadable("invalid-pdf", `${what} (${causeOf(message)})`, error);
  }
  return code === NEEDS_PASSWORD
    ? unreadable("needs-password", "it is locked, and needs a password")
    : unreadable("wrong-password", "the password is wrong");
}
