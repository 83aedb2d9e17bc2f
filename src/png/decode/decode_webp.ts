import { hasPackageFiles, readPackageFile } from "../../base/package_file.ts";
import { multiplied } from "../alpha.ts";
import { type Image, wordsOf } from "../image.ts";

type Decode = (
  file: Uint8Array,
) => Promise<{ width: number; height: number; data: Iterable<number> }>;

let decoder: Promise<Decode> | undefined;

/** It throws if the file is damaged or is an animation. */
export async function decodeWebp(bytes: Uint8Array): Promise<Image> {
  const { width, height, data } = await (await (decoder ??= loadDecoder()))(bytes);
  const words = wordsOf(new Uint8Array(data)).map(multiplied);
  return { width, height, pixels: new Uint8Array(words.buffer) };
}

/** Left to itself, the package fetches its WebAssembly, which only a page's bundler can arrange. */
async function loadDecoder(): Promise<Decode> {
  const { default: decode, init } = await import("@jsquash/webp/decode.js");
  if (hasPackageFiles()) {
    const file = await readPackageFile("@jsquash/webp", "codec/dec/webp_dec.wasm");
    await (init as (module: object) => Promise<void>)(await WebAssembly.compile(file));
  }
  return decode as unknown as Decode;
}
