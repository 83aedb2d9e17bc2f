// What the files that each build one kind of node share.
import type { Matrix } from "../../geometry/matrix.ts";
import type { SvgDocument, SvgElement } from "../../svg/document/element.ts";
import type { Host } from "./context_paint.ts";
import type { Attributes, Node } from "./node.ts";
import type { NodeCache } from "./node_cache.ts";

/** What the elements around one pass on to it. */
export interface Scope {
  /** To the px in which a stroke that does not scale is measured. */
  readonly toScreen: Matrix;
  readonly host?: Host;
  /** Whether an element around it passes on something that is rewritten, such as markers. */
  readonly inherits?: boolean;
  /** Set where it is only there to be referred to, or to clip, and no group can stand for it. */
  readonly isDefinition?: boolean;
}

export interface Builder {
  readonly document: SvgDocument;
  readonly cache: NodeCache;
  /** Pixels to the screen's px. */
  readonly pixelRatio: number;
  /** Counts the nodes that differ from what the rasteriser would make of their element. */
  rewrites: number;
  node(element: SvgElement, scope: Scope): Node;
  children(element: SvgElement, scope: Scope): Node[];
  /** Whether `target` is being drawn around `user`, and so cannot be drawn by it. */
  isOpen(target: SvgElement, user: SvgElement): boolean;
  /** Builds the content of a mask or pattern once, however many elements have it. */
  sharedContent(holder: SvgElement, build: () => Node[]): Node[];
  /** Builds with `target` open. */
  within<T>(target: SvgElement, build: () => T): T;
}

/** Builds an element's node, without its own transform and layer. `attributes` are its to change. */
export type NodeMaker = (
  builder: Builder,
  element: SvgElement,
  attributes: Attributes,
  scope: Scope,
) => Node;
