// A table whose columns are as wide as their cells need.
import { childElements, type SvgElement } from "../../../svg/document/element.ts";
import { displayOf, pxOn } from "./box_style.ts";
import type { Layout, Room } from "./layout.ts";
import { backdropMarks, type Block, type Mark, moved, type Widths } from "./marks.ts";

interface Cell {
  readonly element: SvgElement;
  /** Its first column, and the one after its last. */
  readonly from: number;
  readonly to: number;
}

const MAX_SPAN = 100;

/** A table that holds its cells itself is its own row. */
export function rowsOf(table: SvgElement): SvgElement[] {
  const holdsCells = childElements(table).some((child) => displayOf(child) === "table-cell");
  if (holdsCells && displayOf(table).endsWith("table")) return [table];
  return childElements(table).flatMap((child) => {
    const display = displayOf(child);
    if (display === "table-row") return [child];
    return display.endsWith("-group") ? rowsOf(child) : [];
  });
}

export function tableWidths(table: SvgElement, layout: Layout): Widths {
  const gap = gapOf(table);
  return columnsOf(table, layout)
    .reduce((a, b) => [a[0] + b[0] + gap, a[1] + b[1] + gap], [gap, gap]);
}

export function setTable(table: SvgElement, room: Room, layout: Layout): Block {
  const gap = gapOf(table);
  const columns = columnsOf(table, layout);
  const [least, most] = tableWidths(table, layout);
  const allWidest = most - gap * (columns.length + 1);
  const edges = [gap];
  for (const [narrowest, widest] of columns) {
    const width = room.width >= most
      ? widest + (room.width - most) * (widest / allWidest || 0)
      : narrowest + (widest - narrowest) * ((room.width - least) / (most - least) || 0);
    edges.push(edges.at(-1)! + width + gap);
  }
  const set = ({ element, from, to }: Cell, height: number): Block =>
    layout.box(element, { width: edges[to]! - edges[from]! - gap, height, fit: "fill" });
  const rows = rowsOf(table).map((row) => {
    const cells = cellsOf(row).map((cell) => ({ ...cell, block: set(cell, NaN) }));
    const height = Math.max(pxOn(row, "height") || 0, ...cells.map(({ block }) => block.height));
    return { row, cells, height };
  });
  const filled = rows.reduce((sum, { height }) => sum + height, 0);
  const stretch = Math.max(1, (room.height - gap * (rows.length + 1)) / filled || 1);
  const marks: Mark[] = [];
  let y = gap;
  for (const { row, cells, height: natural } of rows) {
    const height = natural && natural * stretch;
    const box = { x: gap, y, width: room.width - 2 * gap, height };
    if (row !== table) marks.push(...backdropMarks(row, box, [0, 0, 0, 0]));
    for (const cell of cells) {
      const block = cell.block.height === height ? cell.block : set(cell, height);
      marks.push(moved(block.marks, edges[cell.from]!, y));
    }
    y += height + gap;
  }
  return { width: room.width, height: y, marks, marginTop: 0, marginBottom: 0 };
}

/** Borders that collapse lie on one another. */
function gapOf(table: SvgElement): number {
  if (table.style["border-collapse"] !== "collapse") return pxOn(table, "border-spacing") || 0;
  return Number(table.attributes.border) > 0 ? -1 : 0;
}

function cellsOf(row: SvgElement): Cell[] {
  let to = 0;
  return childElements(row).filter((cell) => displayOf(cell) !== "none").map((element) => {
    const from = to;
    to += Math.max(1, Math.min(MAX_SPAN, parseInt(element.attributes.colspan ?? "") || 1));
    return { element, from, to };
  });
}

function columnsOf(table: SvgElement, layout: Layout): Widths[] {
  const columns: Widths[] = [];
  const span = ({ from, to }: Cell): number => to - from;
  // A cell over several columns adds only what they lack between them.
  for (const cell of rowsOf(table).flatMap(cellsOf).sort((a, b) => span(a) - span(b))) {
    while (columns.length < cell.to) columns.push([0, 0]);
    const spanned = columns.slice(cell.from, cell.to);
    const [least, most] = layout.widthsOf(cell.element).map((width, which) =>
      Math.max(0, spanned.reduce((left, column) => left - column[which]!, width)) / span(cell)
    );
    spanned.forEach(([a, b], index) => columns[cell.from + index] = [a + least!, b + most!]);
  }
  return columns;
}
