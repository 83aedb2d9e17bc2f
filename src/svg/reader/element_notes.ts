import { Findings, type Note } from "../../base/findings.ts";
import { quote } from "../../base/quote.ts";
import type { SvgDocument, SvgElement } from "../document/element.ts";

/** Collects what is amiss with elements, each named so that its author can find it. */
export class ElementNotes {
  readonly findings: Findings = new Findings();
  readonly #document: SvgDocument;
  /** Each element's number among those of its name. A copy shares its original's attributes. */
  #numbers: Map<SvgElement["attributes"], number> | undefined;
  readonly #said = new Map<SvgElement["attributes"], Set<string>>();

  constructor(document: SvgDocument) {
    this.#document = document;
  }

  /** Takes each cause once, however often the element is drawn. */
  about(element: SvgElement): Note {
    return (code, cause) => {
      const said = this.#said.get(element.attributes) ?? new Set();
      if (said.has(cause)) return;
      this.#said.set(element.attributes, said.add(cause));
      this.findings.add(code, this.#placeOf(element), cause);
    };
  }

  #placeOf({ name, attributes }: SvgElement): string {
    if (attributes.id) return `<${name} id=${quote(attributes.id)}>`;
    this.#numbers ??= numbersOf(this.#document);
    return `<${name}> number ${this.#numbers.get(attributes)}`;
  }
}

function numbersOf({ elements }: SvgDocument): Map<SvgElement["attributes"], number> {
  const counts = new Map<string, number>();
  return new Map(elements.map(({ name, attributes }) => {
    const number = (counts.get(name) ?? 0) + 1;
    counts.set(name, number);
    return [attributes, number];
  }));
}
