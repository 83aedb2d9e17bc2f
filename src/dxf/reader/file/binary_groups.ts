import { firstWhere } from "../../../geometry/search.ts";
import { DAMAGED, Groups } from "./groups.ts";

export const BINARY_START = "AutoCAD Binary DXF\r\n\x1a\0";
/** In R12 a code is one byte, and this one says that two more hold it. */
const LONG_CODE = 255;

type Kind = "text" | "chunk" | "byte" | "int16" | "int32" | "int64" | "float";

const SIZES = { byte: 1, int16: 2, int32: 4, int64: 8, float: 8 };
/** The kind of value under the codes up to each of these. */
// deno-fmt-ignore
const RANGES: readonly (readonly [lastCode: number, kind: Kind])[] = [
  [9, "text"], [59, "float"], [79, "int16"], [99, "int32"], [109, "text"], [159, "float"],
  [169, "int64"], [179, "int16"], [269, "float"], [289, "int16"], [299, "byte"], [309, "text"],
  [319, "chunk"], [369, "text"], [389, "int16"], [399, "text"], [409, "int16"], [419, "text"],
  [429, "int32"], [439, "text"], [459, "int32"], [469, "float"], [1003, "text"], [1004, "chunk"],
  [1009, "text"], [1059, "float"], [1070, "int16"], [1071, "int32"],
];
const KINDS = Array.from(
  { length: 1072 },
  (_, code) => RANGES[firstWhere(RANGES, ([last]) => last >= code)]![1],
);

/** The groups of a binary DXF. After damage nothing tells where a group starts, so it ends there. */
export class BinaryGroups extends Groups {
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    super(bytes);
    const view = this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = BINARY_START.length;
    const hasLongCodes = bytes[at] !== LONG_CODE && bytes[at + 1]! < 4;
    while (at + 3 < bytes.length) {
      if (!hasLongCodes && bytes[at] !== LONG_CODE) this.add(bytes[at]!, ++at);
      else {
        at += hasLongCodes ? 2 : 3;
        this.add(view.getInt16(at - 2, true), at);
      }
      const last = this.count - 1;
      at = this.#afterValue(KINDS[this.codes[last]!], at);
      if (at > bytes.length) this.codes[last] = DAMAGED;
    }
  }

  number(index: number): number {
    const at = this.starts[index]!;
    switch (KINDS[this.codes[index]!]) {
      case "float":
        return this.#view.getFloat64(at, true);
      case "int32":
        return this.#view.getInt32(at, true);
      case "int16":
        return this.#view.getInt16(at, true);
      case "byte":
        return this.bytes[at]!;
      default:
        return NaN;
    }
  }

  lineOf(): undefined {
    return undefined;
  }

  protected endOf(index: number): number {
    const start = this.starts[index]!;
    return KINDS[this.codes[index]!] === "text" ? this.bytes.indexOf(0, start) : start;
  }

  #afterValue(kind: Kind | undefined, start: number): number {
    if (kind === undefined) return Infinity;
    if (kind === "text") return this.bytes.indexOf(0, start) + 1 || Infinity;
    return start + (kind === "chunk" ? 1 + this.bytes[start]! : SIZES[kind]);
  }
}
