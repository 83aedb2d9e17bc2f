export const FORMATS = ["svg", "svgz", "png", "apng"] as const;

export type Format = typeof FORMATS[number];

/** The format that a file's extension names, if it is one of ours. */
export function formatOfName(name: string): Format | undefined {
  return FORMATS.find((format) => name.toLowerCase().endsWith(`.${format}`));
}

export function hasSvgName(name: string): boolean {
  return /\.svgz?$/i.test(name);
}

export function isRaster(format: Format | undefined): boolean {
  return format === "png" || format === "apng";
}
