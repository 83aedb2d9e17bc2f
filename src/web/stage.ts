import type { Bounds } from "../../mod.ts";
import { followGestures, type Movable } from "./gestures.ts";

const LINE_PX = 1.25;
/** The sheet reaches past the drawing by this share of its long side. */
const SHEET_MARGIN = 0.04;
/** Around the fitted sheet, with room above and below for the size and the buttons. */
const PADDING_PX = { x: 16, y: 60 };
const ZOOM_RANGE = { least: 0.2, most: 5000 };

/** Shows a drawing on a sheet, to be panned and zoomed. Its lines keep their width on the screen. */
export class Stage implements Movable {
  readonly #element: HTMLElement;
  #svg: SVGSVGElement | undefined;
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

  /** Starts anew with an empty sheet for a drawing of this size. */
  lay({ minX, minY, maxX, maxY }: Bounds): void {
    const margin = SHEET_MARGIN * (Math.max(maxX - minX, maxY - minY) || 100);
    const [width, height] = [maxX - minX + 2 * margin, maxY - minY + 2 * margin];
    this.#sheet = { x: minX - margin, y: minY - margin, width, height };
    this.show('<svg xmlns="http://www.w3.org/2000/svg"/>');
    this.fit();
  }

  /** Shows an SVG of our own making, whose units are the drawing's millimetres. */
  show(text: string): void {
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").querySelector("svg")!;
    for (const lined of svg.querySelectorAll("[stroke-width]")) {
      lined.removeAttribute("stroke-width");
    }
    const sheet = document.createElementNS(svg.namespaceURI, "rect");
    for (const [name, value] of Object.entries({ ...this.#sheet, class: "sheet" })) {
      sheet.setAttribute(name, `${value}`);
    }
    svg.prepend(sheet);
    this.#element.replaceChildren(this.#svg = svg);
    svg.setCurrentTime(0);
    this.#draw();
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
    const { clientWidth, clientHeight } = this.#element;
    return this.#zoom * Math.min(
      Math.max(1, clientWidth - 2 * PADDING_PX.x) / this.#sheet.width,
      Math.max(1, clientHeight - 2 * PADDING_PX.y) / this.#sheet.height,
    );
  }

  #draw(): void {
    const pxPerMm = this.#pxPerMm, { x, y } = this.#centre;
    const width = this.#element.clientWidth / pxPerMm,
      height = this.#element.clientHeight / pxPerMm;
    this.#svg?.setAttribute("viewBox", `${x - width / 2} ${y - height / 2} ${width} ${height}`);
    this.#svg?.setAttribute("stroke-width", `${LINE_PX / pxPerMm}`);
  }
}
