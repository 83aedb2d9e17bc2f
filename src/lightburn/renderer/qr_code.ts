import { encode } from "uqr";
import type { PathShape } from "../../geometry/drawing.ts";
import { type Matrix, multiply } from "../../geometry/matrix.ts";
import { traceCells } from "../../geometry/trace_cells.ts";
import type { Lbrn2QrCode } from "../parser/project.ts";
import { ValueError } from "../parser/value_error.ts";

const LEVELS = ["L", "M", "Q", "H"] as const;
/** What the largest code holds, as digits. */
const MAX_CHARACTERS = 7089;

/** A QR code's dark modules, merged. `upright` maps from a space with Y down. */
export function drawQrCode(code: Lbrn2QrCode, upright: Matrix): PathShape {
  const { W, H, Content, ErrorCorrection = 1 } = code;
  const ecc = LEVELS[ErrorCorrection];
  if (!ecc) throw new ValueError(`its ErrorCorrection ${ErrorCorrection} is not from 0 to 3`);
  if (!Content) throw new ValueError("it has no Content");
  const rows = modulesOf(Content, ecc);
  const fit = { a: W / rows.length, b: 0, c: 0, d: H / rows.length, e: -W / 2, f: -H / 2 };
  return traceCells(rows).finish(multiply(upright, fit));
}

function modulesOf(content: string, ecc: typeof LEVELS[number]): boolean[][] {
  // LightBurn takes a higher level than the one stated, where that needs no more modules.
  const options = { ecc, boostEcc: true, border: 0 };
  try {
    if (content.length <= MAX_CHARACTERS) return encode(content, options).data;
  } catch (error) {
    if (!(error instanceof RangeError)) throw new ValueError("its Content cannot be encoded");
  }
  throw new ValueError(`its Content of ${content.length} characters does not fit in a QR code`);
}
