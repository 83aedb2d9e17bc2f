import { escapeXml } from "../base/escape_xml.ts";
import { formatNumber } from "../base/text_buffer.ts";
import type { Matrix } from "../geometry/matrix.ts";

/** An element's attributes. One without a value is left out. */
export type Attributes = Record<string, string | number | undefined>;

const DECIMALS = 6;
/** A matrix's numbers are multiplied by lengths. */
const MATRIX_DECIMALS = 10;

export function formatNumbers(values: readonly number[]): string {
  return values.map((value) => formatNumber(value, DECIMALS)).join(" ");
}

/** The value of a `transform`; nothing for the matrix that changes nothing. */
export function formatTransform({ a, b, c, d, e, f }: Matrix): string | undefined {
  const linear = [a, b, c, d].map((value) => formatNumber(value, MATRIX_DECIMALS)).join(" ");
  const shift = formatNumbers([e, f]);
  if (linear !== "1 0 0 1") return `matrix(${linear} ${shift})`;
  return shift === "0 0" ? undefined : `translate(${shift})`;
}

export function formatAttributes(attributes: Attributes): string {
  let text = "";
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    text += ` ${name}="${typeof value === "number" ? formatNumbers([value]) : escapeXml(value)}"`;
  }
  return text;
}

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content = ""): string {
  return `<${name}${formatAttributes(attributes)}${content ? `>${content}</${name}>` : "/>"}`;
}
