/** The parts of css-tree's nodes that are read here. The package has no types of its own. */
export interface CssNode {
  readonly type: string;
  readonly name?: string | CssNode;
  readonly value?: string | CssNode | null;
  readonly children?: Iterable<CssNode> | null;
  readonly prelude?: CssNode | null;
  readonly block?: CssNode | null;
  readonly property?: string;
  readonly important?: boolean | string;
  readonly matcher?: string | null;
  readonly flags?: string | null;
  readonly selector?: CssNode | null;
  readonly nth?: CssNode;
  readonly a?: string | null;
  readonly b?: string | null;
}

export function childrenOf(node: CssNode | null | undefined): CssNode[] {
  return [...node?.children ?? []];
}

/** The text of a name, a string or an unparsed stretch. */
export function wordOf(part: string | CssNode | null | undefined): string {
  if (typeof part === "string") return part;
  return part ? wordOf(part.name ?? part.value) : "";
}
