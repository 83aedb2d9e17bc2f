// Reads PNG and APNG files with decoders that are not ours.
import { decode } from "fast-png";
import UPNG from "upng-js";

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** RGBA, in straight alpha. */
  readonly data: Uint8Array;
  at(x: number, y: number): number[];
}

function pictureOf(width: number, height: number, data: Uint8Array): Picture {
  const at = (x: number, y: number): number[] => {
    const start = 4 * (Math.floor(y) * width + Math.floor(x));
    return [...data.subarray(start, start + 4)];
  };
  return { width, height, data, at };
}

export function readPng(bytes: Uint8Array): Picture & { pixelsPerMetre?: number } {
  const { width, height, data, channels, resolution } = decode(bytes, { checkCrc: true });
  const rgba = channels === 4
    ? data as Uint8Array
    : new Uint8Array(UPNG.toRGBA8(UPNG.decode(new Uint8Array(bytes).buffer))[0]!);
  return { ...pictureOf(width, height, rgba), pixelsPerMetre: resolution?.x };
}

export function sizeOf(png: Uint8Array): number[] {
  const { width, height } = readPng(png);
  return [width, height];
}

export interface Frame extends Picture {
  readonly delayMs: number;
  /** The rectangle that the file stores for it. */
  readonly stored: { x: number; y: number; width: number; height: number };
}

export function readApng(bytes: Uint8Array): { frames: Frame[]; loops: number } {
  const file = UPNG.decode(new Uint8Array(bytes).buffer);
  const frames = UPNG.toRGBA8(file).map((pixels: ArrayBuffer, i: number) => ({
    ...pictureOf(file.width, file.height, new Uint8Array(pixels)),
    delayMs: file.frames[i].delay,
    stored: file.frames[i].rect,
  }));
  return { frames, loops: file.tabs.acTL.num_plays };
}

/** The share of the pixels that differ by more than `levels` in a channel, weighted by alpha. */
export function differingShare(a: Picture, b: Picture, levels: number): number {
  if (a.width !== b.width || a.height !== b.height) return 1;
  const value = ({ data }: Picture, at: number, channel: number): number =>
    channel === 3 ? data[at + 3]! : data[at + channel]! * data[at + 3]! / 255;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if ([0, 1, 2, 3].some((i) => Math.abs(value(a, at, i) - value(b, at, i)) > levels)) count++;
  }
  return count / (a.width * a.height);
}
