import { optionError } from "../base/check_option.ts";
import { escapeXml } from "../base/escape_xml.ts";
import { checkText } from "./check_values.ts";
import { type Attributes, element } from "./markup.ts";

/** A document's ids, and what its `<defs>` holds. */
export class Definitions {
  readonly #ids = new Set<string>();
  readonly #counts = new Map<string, number>();
  readonly #idByMarkup = new Map<string, string>();
  #markup = "";

  /** Takes an id that the caller chose. */
  claim(id: string): void {
    checkText("id", id);
    if (id === "" || this.#ids.has(escapeXml(id))) {
      throw optionError("id", id, "one that is not empty, and that no other element has");
    }
    this.#ids.add(escapeXml(id));
  }

  /** Takes the id `wanted`, with a number after it if need be. */
  fresh(wanted: string): string {
    let id = wanted;
    let count = this.#counts.get(wanted) ?? 1;
    while (this.#ids.has(id)) id = `${wanted}-${++count}`;
    this.#counts.set(wanted, count);
    this.#ids.add(id);
    return id;
  }

  /** Defines an element, unless an equal one is there, and gives the `url()` that refers to it. */
  define(name: string, attributes: Attributes, content: string): string {
    const key = element(name, attributes, content);
    let id = this.#idByMarkup.get(key);
    if (!id) {
      id = this.fresh(`svg-${name}`);
      this.#idByMarkup.set(key, id);
      this.#markup += `${element(name, { id, ...attributes }, content)}\n`;
    }
    return `url(#${id})`;
  }

  toString(): string {
    return this.#markup && `<defs>\n${this.#markup}</defs>\n`;
  }
}
