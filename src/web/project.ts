import type { LayerReport } from "../../mod.ts";
import type { Choice, Opened, Source } from "./messages.ts";

/** An open project, with what its viewer has chosen. */
export interface Project extends Omit<Opened, "preview"> {
  readonly source: Source;
  readonly previewUrl: string;
  readonly shown: Set<LayerReport>;
  tabs: boolean;
}

/** It starts as LightBurn shows it. */
export function projectOf(source: Source, { preview, ...opened }: Opened): Project {
  const shown = new Set(opened.report.layers.filter(({ visible }) => visible));
  return { ...opened, source, previewUrl: URL.createObjectURL(preview), shown, tabs: false };
}

export function choiceOf({ shown, tabs }: Project): Choice {
  return { layers: [...shown], tabs };
}

/** Whether the laser would run any of the layers shown. */
export function hasJob({ shown }: Project): boolean {
  return [...shown].some(({ output }) => output);
}
