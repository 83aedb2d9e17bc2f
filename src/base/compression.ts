// Through the platform's zlib where there is one, which is the faster, and else through streams.
import { ConversionError } from "./errors.ts";
import { checkLimit, limitError } from "./limits.ts";
import { builtin, HAS_BUILTINS } from "./runtime.ts";

/** Past this level, zlib takes half as long again over a drawing, and saves 3 percent. */
const LEVEL = 2;
const UNPACKED = "bytes when unpacked";

export async function deflate(bytes: Uint8Array, level: number = LEVEL): Promise<Uint8Array> {
  if (HAS_BUILTINS) return (await builtin("zlib")).deflateSync(bytes, { level });
  return await pipe(bytes, new CompressionStream("deflate"), Infinity);
}

export async function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  if (HAS_BUILTINS) return (await builtin("zlib")).gzipSync(bytes);
  return await pipe(bytes, new CompressionStream("gzip"), Infinity);
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Unpacks, and stops as soon as the result is past `limit`. */
export async function gunzip(bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  try {
    if (HAS_BUILTINS) return (await builtin("zlib")).gunzipSync(bytes, { maxOutputLength: limit });
    return await pipe(bytes, new DecompressionStream("gzip"), limit);
  } catch (error) {
    if (error instanceof ConversionError) throw error;
    if (error instanceof RangeError) throw limitError(limit, UNPACKED);
    const message = "Cannot unpack the file: it is damaged or ends early";
    throw new ConversionError("invalid-svg", message, { cause: error });
  }
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

async function pipe(
  bytes: Uint8Array,
  through: CompressionStream | DecompressionStream,
  limit: number,
): Promise<Uint8Array> {
  const reader = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(through)
    .getReader();
  const parts: Uint8Array[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    checkLimit(length += next.value.length, limit, UNPACKED);
    parts.push(next.value);
  }
  return concat(parts);
}
