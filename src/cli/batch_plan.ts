import { FORMATS, readerOf } from "../convert/formats.ts";
import type { InputFormat, OutputFormat } from "../convert/options.ts";
import { inputFormatOfName, outputFormatOfName, stemOf } from "../convert/recognise.ts";
import { isOwnFormat } from "../convert/route.ts";
import { path } from "./builtins.ts";
import { findFiles, type FoundFile } from "./find_files.ts";
import type { Job } from "./job.ts";
import { optionsFor, type Settings } from "./settings.ts";

export interface Task extends Job, FoundFile {
  /** The format that its name stands for. Its content has the last word. */
  readonly from: InputFormat;
}

/** Lists the files under the inputs, in a fixed order, each with output names of its own. */
export function planBatch(inputs: readonly string[], outDir: string, settings: Settings): Task[] {
  const files = findFiles(inputs, settings.from ?? defaultKinds(settings)).map((file) => {
    const from = inputFormatOfName(file.input) ?? "lbrn2";
    const asked = settings.format ?? [readerOf(from).defaultOutput];
    return { ...file, from, asked, formats: formatsFor(file, from, asked, settings) };
  }).filter(({ formats }) => formats.length > 0);
  const stems = distinctStems(
    files.map(({ route, asked }) => ({ stem: path.join(outDir, stemOf(route)), kind: `${asked}` })),
  );
  // Among projects, the flags for a drawing are the projects', and an SVG's picture is as it looks.
  const hasProjects = !settings.from && files.some(({ from }) => from === "lbrn2");
  return files.map(({ formats, asked: _, ...file }, i) => ({
    ...file,
    targets: formats.map((format) => ({ format, name: `${stems[i]}.${format}` })),
    asSeen: hasProjects && file.from === "svg" && formats.every(isPicture),
  }));
}

export function isPicture(format: OutputFormat): boolean {
  return FORMATS[format].writer.options.includes("width");
}

function defaultKinds({ format }: Settings): InputFormat[] {
  return format?.every(isPicture) ? ["lbrn2", "svg"] : ["lbrn2"];
}

/** A file's own format is left out. If it was named itself and that leaves none, its job says so. */
function formatsFor(
  { input, named }: FoundFile,
  from: InputFormat,
  asked: readonly OutputFormat[],
  settings: Settings,
): readonly OutputFormat[] {
  const kind = { format: from, packed: outputFormatOfName(input) === "svgz" };
  const others = asked.filter((to) => !isOwnFormat(kind, to, optionsFor(settings)));
  return named && others.length === 0 ? asked : others;
}

/** Later claims to a name get `-2`, `-3` and so on. Case is ignored, as many disks ignore it. */
function distinctStems(wishes: readonly { stem: string; kind: string }[]): string[] {
  const keyOf = (stem: string, kind: string): string => `${stem}.${kind}`.normalize().toLowerCase();
  const natural = new Set(wishes.map(({ stem, kind }) => keyOf(stem, kind)));
  const claims = new Map<string, number>();
  return wishes.map(({ stem, kind }) => {
    let count = claims.get(keyOf(stem, kind)) ?? 0;
    do count++; while (count > 1 && natural.has(keyOf(`${stem}-${count}`, kind)));
    claims.set(keyOf(stem, kind), count);
    return count > 1 ? `${stem}-${count}` : stem;
  });
}
