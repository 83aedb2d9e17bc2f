const SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG/, "image/png"],
  [/^\xff\xd8\xff/, "image/jpeg"],
  [/^GIF8/, "image/gif"],
  [/^RIFF[^]{4}WEBP/, "image/webp"],
  [/^BM/, "image/bmp"],
];

/** The type of a raster picture, from its first 12 bytes as a string of char codes. */
export function mediaTypeOf(head: string): string | undefined {
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}
