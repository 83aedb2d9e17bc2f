/** RGBA pixels, with the colours multiplied by alpha, as the rasteriser gives them. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  /** The RGBA bytes of the colour behind them. Without it, there is none. */
  readonly background?: Uint8ClampedArray;
}

/** The same bytes, a pixel to each item, with red in the lowest byte. */
export function wordsOf(pixels: Uint8Array): Int32Array {
  return new Int32Array(pixels.buffer, pixels.byteOffset, pixels.length / 4);
}

export function blankImage(width: number, height: number): Image {
  return { width, height, pixels: new Uint8Array(4 * width * height) };
}
