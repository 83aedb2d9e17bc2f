// Content that is put together on its own: transparency groups and soft masks.
import { formatNumber } from "../../base/text_buffer.ts";
import type { Group, SoftMask } from "../engine/pdfjs.ts";
import type { Canvas } from "./canvas.ts";
import type { Definitions } from "./definitions.ts";
import { boxAttributes, opacityAttribute } from "./markup.ts";
import type { State } from "./state.ts";

/** The box for an element whose reach is not known. */
export const EVERYWHERE = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };
/** What pdf.js makes of black ink, and of all four. As a mask's backdrop, they are to hide everything. */
const DARK_INKS = ["#2c2e35", "#06060c"];
const OPAQUE_ROW = "0 0 0 0 1";
const ALPHA_ROW = "0 0 0 1 0";
const LUMINOSITY_ROW = "0.3 0.59 0.11 0 0";

/** Whether a group looks other than its content would, drawn piece by piece. Most do not. */
export function standsApart(group: Group, { fillAlpha, blend, mask }: State): boolean {
  return fillAlpha < 1 || Boolean(blend ?? mask) || group.isolated && group.needsIsolation;
}

/** Lays elements on the state's canvas as one, with its opacity, blend mode, mask and clips. */
export function layGroup(state: State, elements: string, isIsolated = false): void {
  if (!elements) return;
  const attributes = opacityAttribute("opacity", state.fillAlpha) +
    (isIsolated ? ' style="isolation:isolate"' : "");
  state.canvas.place(state, EVERYWHERE).text(`<g${attributes}>\n${elements}</g>\n`);
}

/** Gives the id of a mask made of what `canvas` holds. */
export function defineMask(definitions: Definitions, mask: SoftMask, canvas: Canvas): string {
  const region = boxAttributes(canvas.bounds);
  const isAlpha = mask.subtype === "Alpha";
  const backdrop = mask.backdrop && !DARK_INKS.includes(mask.backdrop) ? mask.backdrop : "#000000";
  const fill = isAlpha ? "none" : backdrop;
  let elements = `<rect${region} fill="${fill}"/>\n${canvas.toSvg()}`;
  // Not every program knows `mask-type`, so a filter turns the alpha into grey.
  if (isAlpha || mask.transferMap) {
    const space = ' filterUnits="userSpaceOnUse" color-interpolation-filters="sRGB"';
    const steps = toGrey(isAlpha ? ALPHA_ROW : LUMINOSITY_ROW) + transfer(mask.transferMap);
    const filter = definitions.add("filter", region + space, steps);
    elements = `<g filter="url(#${filter})">\n${elements}</g>\n`;
  }
  return definitions.add("mask", `${region} maskUnits="userSpaceOnUse"`, `\n${elements}`);
}

function toGrey(row: string): string {
  return `<feColorMatrix type="matrix" values="${row} ${row} ${row} ${OPAQUE_ROW}"/>`;
}

function transfer(map: Uint8Array | undefined): string {
  if (!map) return "";
  const table = Array.from(map, (value) => formatNumber(value / 255, 3)).join(" ");
  const channels = [..."RGB"].map((name) => `<feFunc${name} type="table" tableValues="${table}"/>`);
  return `<feComponentTransfer>${channels.join("")}</feComponentTransfer>`;
}
