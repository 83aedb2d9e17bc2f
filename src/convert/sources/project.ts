import { parseLbrn2 } from "../../lightburn/parser/parse_lbrn2.ts";
import { drawProject } from "../../lightburn/renderer/draw_project.ts";
import { factsOf } from "../../lightburn/renderer/facts.ts";
import { pagesOf } from "../../lightburn/renderer/pages.ts";
import type { Content, Source } from "../source.ts";

export function openProject(content: Content): Source {
  const project = parseLbrn2(content);
  return {
    pages: pagesOf(project),
    facts: () => factsOf(project),
    thumbnail: project.LightBurnProject.Thumbnail,
    drawing: (options) => drawProject(project, options),
  };
}
