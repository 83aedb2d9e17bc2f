import { ownValueOf, type SvgElement } from "../../svg/document/element.ts";
import { INHERITED } from "../../svg/document/properties.ts";
import type { Node } from "./node.ts";

/** What an element passes on to those inside it. */
const PASSED_ON = [...INHERITED.keys(), "display", "viewBox", "width", "height"];

/** Remembers the nodes that do not change from one still of an animation to the next. */
export class NodeCache {
  readonly #animated: ReadonlySet<SvgElement>;
  /** The animated elements, and those that hold one. */
  readonly #changing = new Set<SvgElement>();
  readonly #known = new Map<SvgElement, { node: Node; inherited: string }>();
  /** What the animated elements around the one that is being built pass on. */
  #inherited = "";
  /** Counts what was found that may change. */
  #changes = 0;

  constructor(animated: Iterable<SvgElement>) {
    this.#animated = new Set(animated);
    for (const element of this.#animated) {
      for (let at: SvgElement | undefined = element; at; at = at.parent) this.#changing.add(at);
    }
  }

  nodeFor(element: SvgElement, build: () => Node): Node {
    if (this.#animated.size === 0) return build();
    const inherited = this.#inherited;
    const known = this.#known.get(element);
    if (known?.inherited === inherited) return known.node;
    const changes = this.#changes;
    const original = element.original ?? element;
    if (this.#changing.has(original)) this.forget();
    if (this.#animated.has(original) && element.children.length) {
      this.#inherited += PASSED_ON.map((property) => ownValueOf(element, property)).join();
    }
    const node = build();
    this.#inherited = inherited;
    if (changes === this.#changes && !element.original) {
      this.#known.set(element, { node, inherited });
    }
    return node;
  }

  /** Notes that the nodes that are being built depend on an element elsewhere. */
  touch(element: SvgElement | undefined): void {
    if (element && this.#changing.has(element)) this.forget();
  }

  /** Keeps the nodes that are being built from being remembered. */
  forget(): void {
    this.#changes++;
  }
}
