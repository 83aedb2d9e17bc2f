import type { Lbrn2ProjectInput } from "../parser/project.ts";
import { pagesOf, type ProjectPage } from "./pages.ts";
import { fontOf } from "./text_style.ts";
import { textsOf } from "./texts_of.ts";

/** What a project holds that its drawing does not tell. */
export interface ProjectFacts {
  /** The version of LightBurn that saved it, or `""`. */
  readonly appVersion: string;
  /** The version of the format, or `""`. */
  readonly formatVersion: string;
  /** The author's notes, or `""`. */
  readonly notes: string;
  /** The font families that its texts name, on any page. */
  readonly fonts: readonly string[];
  /** Its pages, of which there is at least one. */
  readonly pages: readonly ProjectPage[];
}

export function factsOf(project: Lbrn2ProjectInput): ProjectFacts {
  const { AppVersion = "", FormatVersion = "", Notes = "" } = project.LightBurnProject;
  const families = new Set(textsOf(project).map(({ style }) => fontOf(style).family));
  return {
    appVersion: AppVersion,
    formatVersion: FormatVersion,
    notes: Notes,
    fonts: [...families].filter(Boolean).sort(),
    pages: pagesOf(project),
  };
}
