// The downloads: each row of the table of formats, with the options that suit a page.
import { FORMATS, OUTPUT_FORMATS, readerOf } from "../../convert/formats.ts";
import type { Input } from "../../convert/input.ts";
import type { Options, OutputFormat } from "../../convert/options.ts";
import { goesAsSeen, isOwnFormat, playsJob } from "../../convert/route.ts";
import type { Drawing } from "../../geometry/drawing.ts";
import type { Offer, Task } from "../messages.ts";

interface Way {
  /** The default is the format's name, and its label. */
  readonly id?: string;
  readonly label?: string;
  readonly options?: Options;
  /** Whether it has no meaning for a drawing. */
  readonly onlyAsSeen?: boolean;
}

export interface Output extends Way {
  readonly id: string;
  readonly label: string;
  readonly to: OutputFormat;
}

/** A format that is not named here is offered once, with no options. */
const WAYS: Partial<Record<OutputFormat, Way[]>> = {
  lbrn2: [{ options: { thumbnail: true } }],
  svg: [{}, {
    id: "svg-job",
    label: "Animated SVG of the job",
    options: { animate: true, outputOnly: true },
  }],
  svgz: [{ label: "Compressed SVG" }],
  dxf: [
    { label: "DXF R12" },
    { id: "dxf-2000", label: "DXF 2000, with splines", options: { dxfVersion: "2000" } },
  ],
  png: [{ options: { scale: 2 } }],
  apng: [
    { label: "Animated PNG of the job", options: { outputOnly: true, scale: 0.625 } },
    { id: "apng-own", label: "Animated PNG of its own animation", onlyAsSeen: true },
  ],
};

const OUTPUTS: readonly Output[] = OUTPUT_FORMATS.flatMap((to) =>
  (WAYS[to] ?? [{}]).map((way) => ({ id: to, label: FORMATS[to].label, to, ...way }))
);

export function outputById(id: string): Output {
  return OUTPUTS.find((output) => output.id === id)!;
}

/** As in the command, a file is shown as the eye sees it until something asks for its drawing. */
export function isAsSeen(input: Input, { reading, changes }: Task, output: Output): boolean {
  return goesAsSeen(input.format, output.to, { ...reading, ...changes, ...output.options });
}

/** What a file can become, with its usual output first and the animations last. */
export function offersFor(input: Input, task: Task, shown: Drawing): Offer[] {
  const isAnimated = ({ to, options = {} }: Output): boolean => playsJob(to, options);
  const rankOf = (output: Output): number =>
    output.id === readerOf(input.format).defaultOutput ? -1 : Number(isAnimated(output));
  return OUTPUTS.toSorted((a, b) => rankOf(a) - rankOf(b)).flatMap((output) => {
    const { id, label, to, options = {}, onlyAsSeen } = output;
    const asSeen = isAsSeen(input, task, output);
    if (isOwnFormat(input, to, options) || onlyAsSeen && !asSeen) return [];
    const hasLayers = shown.layers.some((layer) => layer.output || !isAnimated(output));
    return { id, label, asSeen, hasContent: asSeen || hasLayers };
  });
}
