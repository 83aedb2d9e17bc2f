// A project's pages. They share one bed, so only one of them is drawn at a time.
import { optionError } from "../../base/check_option.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import type { Lbrn2Group, Lbrn2ProjectInput, Lbrn2Shape } from "../parser/project.ts";
import { listOf } from "./list_of.ts";
import type { DrawingOptions } from "./options.ts";

const MOST_NAMED = 20;

/** One page of a project. */
export interface ProjectPage {
  /** The name that its author gave it, or `Page 2` and the like. */
  readonly name: string;
  /** How many shapes it has, not counting the groups around them. */
  readonly shapeCount: number;
  /** Whether it was open when the project was saved. That page is drawn unless another is chosen. */
  readonly current: boolean;
}

/** The page to draw. */
export interface ChosenPage extends ProjectPage {
  /** What holds its shapes. The first page has none: its shapes are the root's own. */
  readonly group: Lbrn2Group | undefined;
  /** Whether the project has no other page. */
  readonly isOnly: boolean;
}

export function isPage(shape: Lbrn2Shape): shape is Lbrn2Group & { SubType: "Page" } {
  return shape.Type === "Group" && shape.SubType === "Page";
}

/** A project's pages in their order. One that was saved without pages has one. */
export function pagesOf({ LightBurnProject }: Lbrn2ProjectInput): ProjectPage[] {
  const { Shape, Page0Name, CurrentPage = 0 } = LightBurnProject;
  const root = listOf(Shape);
  const first = { Name: Page0Name, Children: root.filter((shape) => !isPage(shape)) };
  const pages = [first, ...root.filter(isPage)];
  const current = pages[CurrentPage] ?? first;
  return pages.map((page, i) => ({
    name: String(page.Name || `Page ${i + 1}`),
    shapeCount: countShapes(page.Children),
    current: page === current,
  }));
}

/** The page that is asked for; else the open one, with a warning if others have shapes. */
export function choosePage(project: Lbrn2ProjectInput, options: DrawingOptions): ChosenPage {
  const pages = pagesOf(project);
  const page = options.page === undefined
    ? pages.find(({ current }) => current)!
    : findPage(pages, options.page);
  const isLeftOut = (other: ProjectPage): boolean => other !== page && other.shapeCount > 0;
  if (options.page === undefined && pages.some(isLeftOut)) {
    options.onWarning?.({
      code: "other-pages",
      message: `Only page ${labelsOf(pages, (other) => other === page)} is drawn; ` +
        `there are shapes on page ${labelsOf(pages, isLeftOut)} too`,
    });
  }
  const groups = listOf(project.LightBurnProject.Shape).filter(isPage);
  return { ...page, group: groups[pages.indexOf(page) - 1], isOnly: pages.length === 1 };
}

function findPage(pages: ProjectPage[], choice: number | string): ProjectPage {
  const word = String(choice).trim().toLowerCase();
  const named = pages.find(({ name }) => name === choice) ??
    pages.find(({ name }) => typeof choice === "string" && name.trim().toLowerCase() === word);
  const page = named ?? (/^\d+$/.test(word) ? pages[Number(word) - 1] : undefined);
  if (page) return page;
  const all = labelsOf(pages, () => true);
  throw optionError("page", choice, `one of the project's, which are ${all}`);
}

/** How a message names some of the pages: `1 "Front", 3 "Lid"`. */
function labelsOf(pages: ProjectPage[], isMeant: (page: ProjectPage) => boolean): string {
  const labels = pages.flatMap((page, i) => isMeant(page) ? `${i + 1} ${quote(page.name)}` : []);
  const more = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : "";
  return labels.slice(0, MOST_NAMED).join(", ") + more;
}

function countShapes(shapes: readonly Lbrn2Shape[] = [], depth = 0): number {
  checkLimit(depth, LIMITS.groupDepth, "groups inside one another");
  let count = 0;
  for (const shape of shapes) {
    count += shape.Type === "Group" ? countShapes(shape.Children, depth + 1) : 1;
  }
  return count;
}
