import type { Bounds } from "../geometry/drawing.ts";
import { followGestures, type Movable } from "./gestures.ts";

const LINE_PX = 1.25;
/** The sheet reaches past the drawing by this share of its long side. */
const SHEET_MARGIN = 0.04;
/** Around the fitted sheet, with room above and below for the size and the buttons. */
const PADDING_PX = { x: 16, y: 60 };
const ZOOM_RANGE = { least: 0.2, most: 5000 };
const MARK_RADIUS_PX = 22;
/** Around a finding, so that a tiny one can be told by what is near it. */
const SURROUNDINGS_MM = 6;

/** Shows a drawing on a sheet, to be panned and zoomed. Its lines keep their width on the screen. */
export class Stage implements Movable {
  readonly #element: HTMLElement;
  #svg: SVGSVGElement | undefined;
  /** The ring around a finding. */
  #mark: Element | undefined;
  #sheet = { x: 0, y: 0, width: 1, height: 1 };
  /** The point in the middle, in mm. */
  #centre = { x: 0, y: 0 };
  /** 1 fits the sheet. */
  #zoom = 1;

  constructor(element: HTMLElement) {
    this.#element = element;
    followGestures(element, this);
    new ResizeObserver(() => this.#draw()).observe(element);
  }

  /** Lays a sheet for drawings of this size, and fits it. */
  lay({ minX, minY, maxX, maxY }: Bounds): void {
    const margin = SHEET_MARGIN * (Math.max(maxX - minX, maxY - minY) || 100);
    const [width, height] = [maxX - minX + 2 * margin, maxY - minY + 2 * margin];
    this.#sheet = { x: minX - margin, y: minY - margin, width, height };
    this.fit();
  }

  clear(): void {
    this.#svg = undefined;
    this.#element.replaceChildren();
  }

  /** Shows an SVG of our own making, whose units are the drawing's millimetres. */
  show(text: string): void {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").querySelector("svg")!;
    for (const lined of svg.querySelectorAll("[stroke-width]")) {
      lined.removeAttribute("stroke-width");
    }
    svg.prepend(svgElement("rect", { ...this.#sheet, class: "sheet" }));
    this.#element.replaceChildren(this.#svg = svg);
    svg.setCurrentTime(0);
    this.#draw();
  }

  /** Zooms to a box, and rings a point in it until the drawing changes. */
  pointOut({ x, y, bounds }: { x: number; y: number; bounds: Bounds }): void {
    this.#mark?.remove();
    this.#mark = svgElement("circle", { cx: x, cy: y, class: "mark" });
    this.#svg?.append(this.#mark);
    const { minX, minY, maxX, maxY } = bounds;
    this.#centre = { x: (minX + maxX) / 2, y: (minY + maxY) / 2 };
    this.#zoom = 1;
    const width = maxX - minX + 2 * SURROUNDINGS_MM;
    const height = maxY - minY + 2 * SURROUNDINGS_MM;
    this.zoom(Math.max(1, this.#pxPerMmToFit({ width, height }) / this.#pxPerMm));
  }

  pan(x: number, y: number): void {
    const pxPerMm = this.#pxPerMm;
    this.#centre = { x: this.#centre.x - x / pxPerMm, y: this.#centre.y - y / pxPerMm };
    this.#draw();
  }

  zoom(factor: number, x = 0, y = 0): void {
    const before = this.#zoom;
    this.#zoom = Math.min(Math.max(before * factor, ZOOM_RANGE.least), ZOOM_RANGE.most);
    const drift = 1 - this.#zoom / before;
    this.pan(x * drift, y * drift);
  }

  fit(): void {
    const { x, y, width, height } = this.#sheet;
    this.#centre = { x: x + width / 2, y: y + height / 2 };
    this.#zoom = 1;
    this.#draw();
  }

  get #pxPerMm(): number {
    return this.#zoom * this.#pxPerMmToFit(this.#sheet);
  }

  #pxPerMmToFit({ width, height }: { width: number; height: number }): number {
    const { clientWidth, clientHeight } = this.#element;
    return Math.min(
      Math.max(1, clientWidth - 2 * PADDING_PX.x) / width,
      Math.max(1, clientHeight - 2 * PADDING_PX.y) / height,
    );
  }

  #draw(): void {
    const pxPerMm = this.#pxPerMm;
    const { x, y } = this.#centre;
    const width = this.#element.clientWidth / pxPerMm;
    const height = this.#element.clientHeight / pxPerMm;
    this.#svg?.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
    this.#svg?.setAttribute("stroke-width", `${LINE_PX / pxPerMm}`);
    this.#mark?.setAttribute("r", `${MARK_RADIUS_PX / pxPerMm}`);
  }
}

function svgElement(name: string, attributes: Record<string, number | string>): Element {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, `${value}`);
  return element;
}
