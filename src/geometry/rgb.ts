import NAMED from "color-name";

/** Red, green and blue, each a whole number from 0 to 255. */
export type Rgb = readonly [red: number, green: number, blue: number];

/** A colour given by name, in hexadecimal, or by `rgb()` or `hsl()`. Its opacity is left out. */
export function rgbOf(color: string): Rgb | undefined {
  const text = color.trim().toLowerCase();
  if (Object.hasOwn(NAMED, text)) return NAMED[text as keyof typeof NAMED];
  if (/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(text)) {
    const digits = text.length < 7 ? text.slice(1).replace(/./g, "$&$&") : text.slice(1);
    return eachChannel((i) => parseInt(digits.slice(2 * i, 2 * i + 2), 16));
  }
  const [, kind, ...parts] = /^(rgb|hsl)a?\(\s*([\d.]+%?)(?:deg)?[\s,]+([\d.]+%?)[\s,]+([\d.]+%?)/
    .exec(text) ?? [];
  const values = parts.map(parseFloat);
  if (!kind || values.some(Number.isNaN)) return;
  if (kind === "hsl") return fromHsl(values[0]!, values[1]! / 100, values[2]! / 100);
  return eachChannel((i) => parts[i]!.endsWith("%") ? values[i]! * 255 / 100 : values[i]!);
}

/** A colour as `#RRGGBB`. */
export function hexOf(rgb: Rgb): string {
  return `#${rgb.map((value) => value.toString(16).padStart(2, "0")).join("").toUpperCase()}`;
}

/** The square of the distance between two colours. */
export function rgbDistance(a: Rgb, b: Rgb): number {
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

function fromHsl(hue: number, saturation: number, lightness: number): Rgb {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return eachChannel((i) => {
    const hour = (12 - 4 * i + hue / 30) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(hour - 3, 9 - hour, 1)));
  });
}

function eachChannel(valueOf: (channel: number) => number): Rgb {
  const channel = (i: number): number => Math.max(0, Math.min(255, Math.round(valueOf(i))));
  return [channel(0), channel(1), channel(2)];
}
