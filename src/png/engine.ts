// The one place that calls the rasteriser.
import type * as Resvg from "@resvg/resvg-wasm";
import { DEFAULT_FONT_PX, type Rect } from "../svg/document/lengths.ts";
import { ConversionError } from "../base/errors.ts";
import { hasPackageFiles, packageFile } from "../base/package_file.ts";
import { printable } from "../base/quote.ts";
import { builtin, HAS_BUILTINS } from "../base/runtime.ts";

/** Where the rasteriser's WebAssembly comes from: the file `index_bg.wasm` of `@resvg/resvg-wasm`. */
export type InitInput =
  | string
  | URL
  | Request
  | Response
  | ArrayBuffer
  | ArrayBufferView
  | object; // A WebAssembly.Module, which Node's own types do not declare.

type Engine = typeof Resvg;
type Tree = InstanceType<Engine["Resvg"]>;

let engine: Promise<Engine> | undefined;
let compiled: WebAssembly.Module | undefined;
let restarts = 0;

/**
 * Loads the rasteriser. Only a web page needs to call this, and a second call does nothing.
 *
 * @param source The file `index_bg.wasm` of `@resvg/resvg-wasm`. Outside a web page, any other
 * module is passed over for that one, so a program written for `svg2png-wasm` needs no change.
 * @throws {ConversionError} If the WebAssembly cannot be loaded.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { initialize } from "@lbrn2/lbrn2-to-svg/png";
 *
 * await initialize();
 * assertEquals(await initialize(), undefined);
 * ```
 */
export async function initialize(source?: InitInput | Promise<InitInput>): Promise<void> {
  await load(source);
}

function load(source?: InitInput | Promise<InitInput>): Promise<Engine> {
  return engine ??= start(source).catch((error: Error) => {
    engine = undefined;
    const message = `Cannot load the rasteriser: ${printable(error.message)}`;
    throw new ConversionError("not-initialized", message, { cause: error });
  });
}

async function start(source?: InitInput | Promise<InitInput>): Promise<Engine> {
  const firstCopy = await import("@resvg/resvg-wasm");
  let module = source === undefined ? undefined : await compile(await source);
  if (!module || !WebAssembly.Module.exports(module).some(({ name }) => name === "resvg_render")) {
    if (!hasPackageFiles()) {
      throw new Error("pass initialize() the file index_bg.wasm of @resvg/resvg-wasm");
    }
    module = await compile(await packageFile("@resvg/resvg-wasm", "index_bg.wasm"));
  }
  compiled = module;
  await firstCopy.initWasm(module).catch((error: Error) => {
    // The program may use the same package itself.
    if (!error.message.startsWith("Already initialized")) throw error;
  });
  return firstCopy;
}

async function compile(source: InitInput): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  if (typeof source === "string" || source instanceof URL) {
    const location = String(source);
    if (HAS_BUILTINS && !/^(?:https?|data|blob):/.test(location)) {
      source = (await builtin("fs")).readFileSync(
        location.startsWith("file:") ? new URL(location) : location,
      );
    } else source = await fetch(source);
  } else if (source instanceof Request) source = await fetch(source);
  if (!ArrayBuffer.isView(source) && "arrayBuffer" in source) {
    if (!source.ok) throw new Error(`its address answered ${source.status}`);
    source = await source.arrayBuffer();
  }
  return await WebAssembly.compile(source as ArrayBuffer);
}

/**
 * A trap leaves the instance's stack and heap as they were, and the package holds one instance for
 * good. Importing it under another address gives a new one; in a bundle, the old one has to do.
 */
async function restart(): Promise<Engine> {
  try {
    const { href } = await packageFile("@resvg/resvg-wasm", "index.mjs");
    // JSR accepts a computed address only if it starts with a scheme.
    const file = href.slice("file:///".length);
    const copy: Engine = await import(
      /* @vite-ignore */ /* webpackIgnore: true */ `file:///${file}?restart=${++restarts}`
    );
    await copy.initWasm(compiled!);
    return copy;
  } catch {
    return await import("@resvg/resvg-wasm");
  }
}

async function withTree<T>(
  svg: string,
  fontBuffers: Uint8Array[],
  use: (tree: Tree) => T,
): Promise<T> {
  const { Resvg } = await load();
  // The package would copy a string in one character at a time.
  const bytes = new TextEncoder().encode(svg);
  let tree: Tree | undefined;
  try {
    tree = new Resvg(bytes, { font: { fontBuffers, defaultFontSize: DEFAULT_FONT_PX } });
    return use(tree);
  } catch (error) {
    const trapped = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    if (trapped) [engine, tree] = [restart(), undefined];
    const cause = trapped
      ? "the rasteriser failed on it, or ran out of memory"
      : printable((error as Error).message);
    throw new ConversionError("invalid-svg", `Cannot draw the SVG: ${cause}`, { cause: error });
  } finally {
    tree?.free();
  }
}

/**
 * The picture's RGBA bytes, with the colours multiplied by alpha. `pictures` are the files for its
 * `https:` addresses, which spares the rasteriser their base64. It fetches nothing.
 */
export function render(
  svg: string,
  fonts: Uint8Array[],
  pictures?: ReadonlyMap<string, Uint8Array>,
): Promise<Uint8Array> {
  return withTree(svg, fonts, (tree) => {
    for (const [address, file] of pictures ?? []) tree.resolveImage(address, file);
    const image = tree.render();
    try {
      return image.pixels;
    } finally {
      image.free();
    }
  });
}

/** The box around the shapes and their strokes, whether they can be seen or not. */
export function geometricBox(svg: string, fonts: Uint8Array[]): Promise<Rect | undefined> {
  return withTree(svg, fonts, (tree) => {
    const box = tree.getBBox();
    const rect = box && { x: box.x, y: box.y, width: box.width, height: box.height };
    box?.free();
    return rect;
  });
}
