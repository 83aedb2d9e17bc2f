import { type Attributes, tag } from "./node.ts";

/** Gives equal definitions equal ids, so that equal stills have equal texts. */
export class Definitions {
  readonly #ids = new Map<string, string>();

  /** The `url()` of a definition, and its markup. */
  define(name: string, attributes: Attributes, inner: string): [url: string, markup: string] {
    const key = tag(name, attributes, inner);
    let id = this.#ids.get(key);
    if (!id) this.#ids.set(key, id = `still:${this.#ids.size}`);
    return [`url(#${id})`, tag(name, { ...attributes, id }, inner)];
  }
}
