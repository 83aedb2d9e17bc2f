// Which way a conversion goes: through the `Drawing`, or through an SVG as the eye sees it.
import { FORMATS, INPUT_FORMATS, readerOf } from "./formats.ts";
import type { InputFormat, OptionName, Options, OutputFormat } from "./options.ts";

/** The options that choose from, or change, the drawing of any format. */
const DRAWING_OPTIONS: readonly OptionName[] = [
  "layers",
  "outputOnly",
  "outlines",
  "settingsFrom",
  "set",
  "join",
  "dedupe",
];

/** The options that have an effect on the drawing of one format or another. */
export const READING_OPTIONS: readonly OptionName[] = [
  ...DRAWING_OPTIONS,
  ...INPUT_FORMATS.flatMap((format) => readerOf(format).options),
];

/** Whether the input is shown as the eye sees it. An option that needs its drawing rules that out. */
export function goesAsSeen(from: InputFormat, to: OutputFormat, options: Options): boolean {
  if (!readerOf(from).seenAs?.includes(to)) return false;
  return ![...DRAWING_OPTIONS, "units" as const, ...FORMATS[to].writer.drawingOptions]
    .some((name) => options[name] !== undefined && options[name] !== false);
}

/** Whether the output plays the job, and so has only the layers that the laser runs. */
export function playsJob(to: OutputFormat, { animate }: Options): boolean {
  return to === "apng" || Boolean(animate) && FORMATS[to].writer.drawingOptions.includes("animate");
}

/** The options that can have an effect on a conversion. */
export function optionsOf(from: InputFormat, to: OutputFormat, options: Options): OptionName[] {
  const { writer } = FORMATS[to];
  return [
    ...readerOf(from).options,
    ...DRAWING_OPTIONS,
    ...writer.options,
    ...writer.drawingOptions,
    ...playsJob(to, options) ? ["duration" as const] : [],
  ];
}

/** Whether a conversion would end in the format that it starts from. `packed` is true of an SVGZ. */
export function isOwnFormat(
  { format, packed }: { format: InputFormat; packed: boolean },
  to: OutputFormat,
  options: Options,
): boolean {
  return to === (packed ? "svgz" : format) && !playsJob(to, options);
}
