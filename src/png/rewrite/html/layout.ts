// Lays out the HTML that diagrams have for labels: blocks, lines, simple flex boxes and tables.
import { childElements, type SvgElement, valueOf } from "../../../svg/document/element.ts";
import type { TextMeasurer } from "../../text_fonts.ts";
import {
  boxStyleOf,
  contentSize,
  displayOf,
  isBlock,
  limitedSize,
  shareBefore,
} from "./box_style.ts";
import { flexWidths, setFlex } from "./flex.ts";
import { inlineWidths, setLines, type Setter } from "./lines.ts";
import { backdropMarks, type Block, type Mark, moved, textMarks, type Widths } from "./marks.ts";
import { type Item, itemsOf, piecesOf } from "./pieces.ts";
import { rowsOf, setTable, tableWidths } from "./table.ts";

/** The room that a box is given. A height that is not known is `NaN`. */
export interface Room {
  readonly width: number;
  readonly height: number;
  /** `shrink` makes it as narrow as its content, and `fill` as large as the room whatever it states. */
  readonly fit?: "shrink" | "fill";
}

const BULLETS = new Map([["disc", "•"], ["circle", "◦"], ["square", "▪"]]);

export class Layout implements Setter {
  readonly measure: TextMeasurer;
  readonly #widths = new Map<SvgElement, Widths>();
  readonly #boxes = new Map<SvgElement, Map<string, Block>>();

  constructor(measure: TextMeasurer) {
    // Each word is asked for several times, as its boxes look for their widths.
    const known = new Map<SvgElement, Map<string, ReturnType<TextMeasurer>>>();
    this.measure = (element, text) => {
      const words = known.get(element) ?? new Map();
      if (!words.has(text)) known.set(element, words.set(text, measure(element, text)));
      return words.get(text)!;
    };
  }

  shrunk(element: SvgElement, width: number): Block {
    return this.box(element, { width, height: NaN, fit: "shrink" });
  }

  /** With its margins. */
  widthsOf(item: Item): Widths {
    if (Array.isArray(item)) return inlineWidths(item, this);
    const { margin, inset } = boxStyleOf(item, 0);
    const sides = inset[1] + inset[3];
    const stated = contentSize(item, "width", NaN, sides);
    const [least, most] = this.#contentWidthsOf(item).map((width) =>
      limitedSize(item, "width", stated >= 0 ? stated : width, NaN, sides) + sides + margin[1] +
      margin[3]
    );
    return [least!, most!];
  }

  #contentWidthsOf(element: SvgElement): Widths {
    let widths = this.#widths.get(element);
    if (widths) return widths;
    if (displayOf(element).endsWith("flex")) widths = flexWidths(element, this);
    else if (rowsOf(element).length) widths = tableWidths(element, this);
    else {
      widths = itemsOf(element, isBlock).map((item) => this.widthsOf(item))
        .reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])], [0, 0]);
    }
    this.#widths.set(element, widths);
    return widths;
  }

  item(parent: SvgElement, item: Item, room: Room): Block | undefined {
    return Array.isArray(item) ? setLines(parent, item, room.width, this) : this.box(item, room);
  }

  /** Remembered, since a table lays out each cell twice, and tables may nest. */
  box(element: SvgElement, room: Room): Block {
    const key = `${room.width} ${room.height} ${room.fit}`;
    const known = this.#boxes.get(element) ?? new Map<string, Block>();
    if (!known.has(key)) this.#boxes.set(element, known.set(key, this.#box(element, room)));
    return known.get(key)!;
  }

  #box(element: SvgElement, room: Room): Block {
    const display = displayOf(element);
    if (display === "inline" || display === "contents") return this.flow(element, room, true);
    const { margin, border, inset } = boxStyleOf(element, room.width);
    const across = inset[1] + inset[3];
    const down = inset[0] + inset[2];
    const width = this.#widthOf(element, room, room.width - margin[1] - margin[3] - across, across);
    const stated = room.fit === "fill" && room.height >= 0
      ? room.height - down
      : contentSize(element, "height", room.height, down);
    const clips = /hidden|clip|auto|scroll/.test(element.style.overflow ?? "");
    const merges = /^(?:block|list-item)$/.test(display) && !room.fit && !down && !clips;
    const content = this.#content(element, { width, height: stated }, merges);
    const isCell = display.includes("table");
    const wanted = stated >= 0 && !(isCell && content.height > stated) ? stated : content.height;
    const height = limitedSize(element, "height", wanted, room.height, down);
    const alignment = element.style["vertical-align"] ??
      (/:t[dh]$/.test(element.name) ? "middle" : "");
    const top = inset[0] +
      (display === "table-cell" ? shareBefore(alignment) * (height - content.height) : 0);

    const isCentred = element.style["margin-left"] === "auto" && !room.fit;
    const spare = room.width - width - across - margin[1];
    const x = isCentred ? spare * (element.style["margin-right"] === "auto" ? 0.5 : 1) : margin[3];
    const box = { x, y: 0, width: width + across, height: height + down };
    const inside = [
      moved([...content.marks, ...this.#ownMarks(element, width, height)], x + inset[3], top),
    ];
    const marks = [
      ...backdropMarks(element, box, border),
      ...clips ? [{ name: "svg", attributes: box, children: inside }] : inside,
    ];
    const { opacity } = element.style;
    return {
      width: margin[3] + box.width + margin[1],
      height: box.height,
      marginTop: merged(margin[0], content.marginTop),
      marginBottom: merged(margin[2], stated >= 0 ? 0 : content.marginBottom),
      baseline: clips || content.baseline === undefined ? undefined : top + content.baseline,
      marks: opacity ? [{ name: "g", attributes: { opacity }, children: marks }] : marks,
    };
  }

  #widthOf(element: SvgElement, room: Room, available: number, inset: number): number {
    if (room.fit === "fill") return Math.max(0, available);
    const isTable = displayOf(element).includes("table");
    let width = contentSize(element, "width", room.width, inset);
    if (Number.isNaN(width)) {
      const shrinks = room.fit || isTable || element.style.width?.endsWith("-content");
      const [least, most] = shrinks ? this.#contentWidthsOf(element) : [0, Infinity];
      width = Math.max(least, Math.min(most, available));
    }
    const limited = limitedSize(element, "width", width, room.width, inset);
    return isTable ? Math.max(limited, this.#contentWidthsOf(element)[0]) : limited;
  }

  #content(element: SvgElement, room: Room, merges: boolean): Block {
    if (displayOf(element).endsWith("flex")) return setFlex(element, room, this);
    if (rowsOf(element).length) return setTable(element, room, this);
    return this.flow(element, room, merges);
  }

  /** Stacks what an element holds. With `merges`, the first and last margins are passed outwards. */
  flow(element: SvgElement, { width, height: known }: Room, merges: boolean): Block {
    const marks: Mark[] = [];
    let height = 0;
    let marginTop = 0;
    let pending = 0;
    let baseline: number | undefined;
    for (const item of itemsOf(element, isBlock)) {
      const block = this.item(element, item, { width, height: known });
      if (!block) continue;
      pending = merged(pending, block.marginTop);
      if (block.height > 0) {
        if (merges && height === 0) marginTop = pending;
        else height += pending;
        pending = 0;
      }
      marks.push(moved(block.marks, 0, height));
      if (block.baseline !== undefined) baseline = height + block.baseline;
      height += block.height;
      pending = merged(pending, block.marginBottom);
    }
    if (merges) return { width, height, baseline, marks, marginTop, marginBottom: pending };
    return { width, height: height + pending, baseline, marks, marginTop, marginBottom: 0 };
  }

  /** A picture, or the bullet or number of a list's item. */
  #ownMarks(element: SvgElement, width: number, height: number): Mark[] {
    if (element.name === "html:img") {
      const attributes = {
        width,
        height,
        href: element.attributes.src,
        preserveAspectRatio: "none",
      };
      return [{ name: "image", attributes }];
    }
    const label = displayOf(element) === "list-item" && listLabelOf(element);
    const line = label && setLines(element, piecesOf(element, [label]), Infinity, this);
    if (!line) return [];
    const size = this.measure(element, label).width;
    const gap = this.measure(element, label.endsWith(".") ? " " : "n").width;
    return textMarks(element, label, -size - gap, line.baseline!, size);
  }
}

function merged(a: number, b: number): number {
  return Math.max(0, a, b) + Math.min(0, a, b);
}

function listLabelOf(item: SvgElement): string | undefined {
  const type = valueOf(item, "list-style-type") ?? "disc";
  if (type.includes("none")) return;
  const peers = childElements(item.parent!).filter((peer) => displayOf(peer) === "list-item");
  const first = Number(item.parent!.attributes.start ?? 1);
  return BULLETS.get(type) ?? `${first + peers.indexOf(item)}.`;
}
