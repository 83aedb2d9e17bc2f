// A project's pages. They share one bed, so only one of them is drawn at a time.
import { optionError } from "../../base/check_option.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import { listLabels } from "../../geometry/select_layers.ts";
import type { Lbrn2Group, Lbrn2ProjectInput, Lbrn2Shape } from "../parser/project.ts";
import { listOf } from "./list_of.ts";
import type { DrawingOptions } from "./options.ts";

/** One page of a project. */
export interface ProjectPage {
  /** The name that its author gave it, or `Page 2` and the like. */
  readonly name: string;
  /** How many shapes it has, not counting the groups around them. */
  readonly shapeCount: number;
  /** Whether it was open when the project was saved. That page is drawn unless another is chosen. */
  readonly current: boolean;
}

/** A page with its shapes. */
export interface Page {
  readonly name: string;
  readonly shapes: readonly Lbrn2Shape[];
  readonly current: boolean;
  /** What holds its shapes. The first page has none: its shapes are the root's own. */
  readonly group: Lbrn2Group | undefined;
  /** Whether the project has no other page. */
  readonly isOnly: boolean;
}

export function isPage(shape: Lbrn2Shape): shape is Lbrn2Group & { SubType: "Page" } {
  return shape.Type === "Group" && shape.SubType === "Page";
}

/** A project's pages in their order. One that was saved without pages has one. */
export function pagesOf(project: Lbrn2ProjectInput): ProjectPage[] {
  return splitIntoPages(project)
    .map(({ name, shapes, current }) => ({ name, shapeCount: countShapes(shapes), current }));
}

/** The page that is asked for; else the open one, with a warning if others have shapes. */
export function choosePage(project: Lbrn2ProjectInput, options: DrawingOptions): Page {
  const pages = splitIntoPages(project);
  if (options.page !== undefined) return findPage(pages, options.page);
  const isLeftOut = ({ current, shapes }: Page): boolean => !current && countShapes(shapes) > 0;
  if (pages.some(isLeftOut)) {
    options.onWarning?.({
      code: "other-pages",
      message: `Only page ${labelsOf(pages, ({ current }) => current)} is drawn; ` +
        `there are shapes on page ${labelsOf(pages, isLeftOut)} too`,
    });
  }
  return pages.find(({ current }) => current)!;
}

function splitIntoPages({ LightBurnProject }: Lbrn2ProjectInput): Page[] {
  const { Shape, Page0Name, CurrentPage = 0 } = LightBurnProject;
  const root = listOf(Shape);
  const groups = root.filter(isPage);
  const isOnly = groups.length === 0;
  const rootShapes = isOnly ? root : root.filter((shape) => !isPage(shape));
  const open = groups[CurrentPage - 1];
  return [undefined, ...groups].map((group, i) => ({
    name: String((group ? group.Name : Page0Name) || `Page ${i + 1}`),
    shapes: group ? group.Children ?? [] : rootShapes,
    current: group === open,
    group,
    isOnly,
  }));
}

function findPage(pages: Page[], choice: number | string): Page {
  const word = String(choice).trim().toLowerCase();
  const named = pages.find(({ name }) => name === choice) ??
    pages.find(({ name }) => typeof choice === "string" && name.trim().toLowerCase() === word);
  const page = named ?? (/^\d+$/.test(word) ? pages[Number(word) - 1] : undefined);
  if (page) return page;
  const all = labelsOf(pages, () => true);
  throw optionError("page", choice, `one of the project's, which are ${all}`);
}

/** How a message names some of the pages: `1 "Front", 3 "Lid"`. */
function labelsOf(pages: Page[], isMeant: (page: Page) => boolean): string {
  return listLabels(
    pages.flatMap((page, i) => isMeant(page) ? `${i + 1} ${quote(page.name)}` : []),
  );
}

/** How many shapes there are, not counting the groups around them. */
export function countShapes(shapes: readonly Lbrn2Shape[] = [], depth = 0): number {
  checkLimit(depth, LIMITS.groupDepth, "groups inside one another");
  let count = 0;
  for (const shape of shapes) {
    count += shape.Type === "Group" ? countShapes(shape.Children, depth + 1) : 1;
  }
  return count;
}
