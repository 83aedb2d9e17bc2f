import { HAS_BUILTINS } from "../base/runtime.ts";

const TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ crc >>> 1 : crc >>> 1;
  return crc;
});
/** From here on, zlib's own is worth the call. Node has it from 20.16 on, and a web page does not. */
const LONG_BYTES = 1024;

/** `before` is the checksum of what came before the bytes. */
export function crc32(bytes: Uint8Array, before: number): number {
  const zlib = HAS_BUILTINS && bytes.length > LONG_BYTES
    ? globalThis.process.getBuiltinModule?.("node:zlib")
    : undefined;
  if (zlib?.crc32) return zlib.crc32(bytes, before);
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = TABLE[(crc ^ bytes[i]!) & 0xff]! ^ crc >>> 8;
  return ~crc >>> 0;
}
