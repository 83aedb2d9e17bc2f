// The small values of the format: numbers, switches, matrices and tab positions.
import type { XmlElement } from "@std/xml/types";
import { quote } from "../../base/quote.ts";
import type { Lbrn2Vec2, Lbrn2XForm } from "./project.ts";
import { END, Scanner, toNumber } from "./scanner.ts";
import { cannotRead, ValueError } from "./value_error.ts";

const COMMA = 44;

export type Attributes = XmlElement["attributes"];

/**
 * A number that stands alone, or `NaN`. A decimal comma is taken unless it could part thousands:
 * `2,5` is read, `1,250` is not.
 */
export function toLoneNumber(text: string): number {
  const value = toNumber(text);
  if (!Number.isNaN(value) || /^\s*[-+]?[1-9]\d{0,2},\d{3}\s*$/.test(text)) return value;
  return toNumber(text.replace(",", "."));
}

export function readNumber(name: string, text: string | undefined): number {
  if (text === undefined) throw new ValueError(`it has no ${name}`);
  const value = toLoneNumber(text);
  if (Number.isNaN(value)) throw cannotRead(name, text, "expected a number");
  return value;
}

export function readSwitch(name: string, text: string): boolean {
  const word = text.trim().toLowerCase();
  if (word === "true" || word === "false" || word === "") return word === "true";
  const value = toNumber(word);
  if (Number.isNaN(value)) throw cannotRead(name, text, "expected True, False, 1 or 0");
  return value !== 0;
}

/** Copies those of the named attributes that are present to `target`, each through `read`. */
export function copyAttributes<Name extends string, Value>(
  target: { [name in Name]?: Value },
  attributes: Attributes,
  names: readonly Name[],
  read: (name: string, text: string) => Value,
): void {
  for (const name of names) {
    const text = attributes[name];
    if (text !== undefined && text !== "") target[name] = read(name, text);
  }
}

export function readXForm(text: string): Lbrn2XForm {
  const list = new Scanner(text);
  const a = list.number(), b = list.number(), c = list.number();
  const d = list.number(), e = list.number(), f = list.number();
  if (!Number.isNaN(f) && list.peek() === END) return { a, b, c, d, e, f };
  const words = text.trim().split(/\s+/);
  const odd = words.find((word) => Number.isNaN(toNumber(word)));
  const found = odd === undefined ? words.length : quote(odd);
  throw cannotRead("XForm", text, `expected 6 numbers, found ${found}`);
}

export function readTabs(text: string): Lbrn2Vec2[] {
  const list = new Scanner(text), tabs: Lbrn2Vec2[] = [];
  while (list.peek() !== END) {
    const start = list.at;
    const x = list.number(), y = list.take(COMMA) ? list.number() : NaN;
    if (Number.isNaN(x + y) || list.peek() === COMMA) {
      throw new ValueError(`cannot read Tabs ${quote(list.excerpt(start))}: expected x,y`);
    }
    tabs.push({ x, y });
  }
  return tabs;
}
