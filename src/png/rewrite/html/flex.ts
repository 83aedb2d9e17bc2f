// A flex box of one row or column, whose items do not grow.
import type { SvgElement } from "../../../svg/document/element.ts";
import { displayOf, pxOn, shareBefore } from "./box_style.ts";
import type { Layout, Room } from "./layout.ts";
import { type Block, moved, outerHeightOf, type Widths } from "./marks.ts";
import { type Item, itemsOf } from "./pieces.ts";

export function flexWidths(element: SvgElement, layout: Layout): Widths {
  const widths = flexItemsOf(element).map((item) => layout.widthsOf(item));
  const gap = gapOf(element);
  const both = (a: number, b: number): number => isColumn(element) ? Math.max(a, b) : a + gap + b;
  return widths.length ? widths.reduce((a, b) => [both(a[0], b[0]), both(a[1], b[1])]) : [0, 0];
}

export function setFlex(element: SvgElement, room: Room, layout: Layout): Block {
  const column = isColumn(element);
  const { "align-items": alignment = "stretch", "justify-content": justification } = element.style;
  const [least, most] = flexWidths(element, layout);
  // Items give up what they can spare in equal shares.
  const kept = Math.max(0, Math.min(1, (room.width - least) / (most - least))) || 0;
  const blocks = flexItemsOf(element).flatMap((item) => {
    const [narrowest, widest] = layout.widthsOf(item);
    const stretches = column && /stretch|normal/.test(alignment);
    const isShare = !Array.isArray(item) && item.style.width?.endsWith("%");
    const fitted = column ? Math.min(room.width, widest) : narrowest + kept * (widest - narrowest);
    const width = stretches || isShare ? room.width : fitted;
    return layout.item(element, item, { ...room, width, fit: stretches ? undefined : "shrink" }) ??
      [];
  });
  const along = (block: Block): number => column ? outerHeightOf(block) : block.width;
  const used = blocks.reduce((sum, block) => sum + along(block) + gapOf(element), -gapOf(element));
  const tallest = blocks.reduce((height, block) => Math.max(height, outerHeightOf(block)), 0);
  const natural = column ? Math.max(0, used) : tallest;
  const height = room.height >= 0 ? room.height : natural;
  const spare = (column ? height : room.width) - used;
  const between = justification === "space-between"
    ? Math.max(0, spare) / (blocks.length - 1 || 1)
    : 0;
  let at = spare * shareBefore(justification);
  let baseline: number | undefined;
  const marks = blocks.map((block) => {
    const aside = shareBefore(alignment) *
      (column ? room.width - block.width : height - outerHeightOf(block));
    const [x, y] = column ? [aside, at + block.marginTop] : [at, aside + block.marginTop];
    at += along(block) + gapOf(element) + between;
    if (block.baseline !== undefined) baseline ??= y + block.baseline;
    return moved(block.marks, x, y);
  });
  return { width: room.width, height, baseline, marks, marginTop: 0, marginBottom: 0 };
}

function flexItemsOf(element: SvgElement): Item[] {
  const isItem = (child: SvgElement | string): boolean =>
    typeof child !== "string" && child.name !== "html:br" && displayOf(child) !== "none";
  return itemsOf(element, isItem);
}

function isColumn({ style }: SvgElement): boolean {
  return style["flex-direction"]?.startsWith("column") ?? false;
}

function gapOf(element: SvgElement): number {
  return pxOn(element, "gap") || 0;
}
