// Between `.svg` and `.svgz`, with the SVG's own bytes kept.
import { concat, gzip } from "../base/compression.ts";
import { GZIP_HEADER_BYTES, PROGRAM } from "./own_files.ts";
import { bytesOfContent, type Content } from "./source.ts";

const FLAGS_AT = 3;
const HAS_COMMENT = 16;

export function packed(svg: Content): Promise<Uint8Array> {
  return gzip(bytesOfContent(svg));
}

/** Packs an SVG that is not ours, with a comment by which the packed file is known to be. */
export async function packedWithMark(svg: Content): Promise<Uint8Array> {
  const file = await packed(await unpacked(svg));
  const header = Uint8Array.from(file.subarray(0, GZIP_HEADER_BYTES));
  header[FLAGS_AT] = HAS_COMMENT;
  return concat([header, bytesOfContent(`${PROGRAM}\0`), file.subarray(GZIP_HEADER_BYTES)]);
}

/** Refuses bytes that are no SVG. Text is what a reader of ours made. */
export async function unpacked(svg: Content): Promise<Content> {
  if (typeof svg === "string") return svg;
  const { readSvg, unpackSvg } = await import("../svg/document/read_svg.ts");
  const plain = await unpackSvg(svg);
  await readSvg(plain, () => {});
  return plain;
}
