/** What a page's SVG defines once and refers to: glyphs, pictures, clips, paints and masks. */
export class Definitions {
  readonly #ids = new Map<string, string>();
  readonly #elements: (string | Promise<string>)[] = [];
  readonly #numbers = new Map<object, number>();
  #count = 0;

  /** The id of the element that `key` stands for. `make` is called the first time. */
  idOf(kind: string, key: string, make: (id: string) => string | Promise<string>): string {
    let id = this.#ids.get(key);
    if (!id) {
      id = `${kind}${++this.#count}`;
      this.#elements.push(make(id));
      this.#ids.set(key, id);
    }
    return id;
  }

  /** The id of an element with these attributes and children. */
  add(name: string, attributes: string, children: string): string {
    const rest = `${attributes}>${children}</${name}>\n`;
    return this.idOf(name, rest, (id) => `<${name} id="${id}"${rest}`);
  }

  /** A number that tells an object from the others, for use in a key. */
  numberOf(object: object): number {
    if (!this.#numbers.has(object)) this.#numbers.set(object, this.#numbers.size);
    return this.#numbers.get(object)!;
  }

  async toSvg(): Promise<string> {
    const elements = await Promise.all(this.#elements);
    return elements.length ? `<defs>\n${elements.join("")}</defs>\n` : "";
  }
}
