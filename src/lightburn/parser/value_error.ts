import { quote } from "../../base/quote.ts";

/** A fault that costs one shape or setting, and not the file. It becomes a warning. */
export class ValueError extends Error {}

/** The fault of a value that cannot be read. Names a decimal comma, which lists make ambiguous. */
export function cannotRead(what: string, value: string, cause: string): ValueError {
  const comma = /-?\d+,\d+/.exec(value)?.[0];
  const reason = comma ? `${quote(comma)} may have a decimal comma; write a point` : cause;
  return new ValueError(`cannot read ${what} ${quote(value)}: ${reason}`);
}
