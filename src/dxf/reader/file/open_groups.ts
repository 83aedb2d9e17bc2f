import { binaryOf } from "../../../base/binary_text.ts";
import { decodeText } from "../../../base/decode_text.ts";
import { ConversionError } from "../../../base/errors.ts";
import { checkLimit, LIMITS } from "../../../base/limits.ts";
import { AsciiGroups } from "./ascii_groups.ts";
import { BINARY_START, BinaryGroups } from "./binary_groups.ts";
import type { Groups } from "./groups.ts";

const HEAD_BYTES = 256;
const UTF_16 = /^(?:\xff\xfe|\xfe\xff|[^\0]\0|\0[^\0])/;
const UTF_8_MARKS = /^(?:\xef\xbb\xbf)*/;
const FIRST_GROUP = /^\s*(?:0+|999)[ \t]*(?:[\r\n]|$)/;
/** What is often found in a DXF's place. */
const OTHER_FILES: readonly (readonly [RegExp, string])[] = [
  [
    /^AC(?:10\d\d|\d\.\d)/,
    "it is a DWG; save it as DXF in a CAD program, or convert it with LibreDWG's dwg2dxf",
  ],
  [/^AutoCAD DXB/, "it is a DXB plot file; save the drawing as DXF"],
  [/^version https:\/\/git-lfs/, "it is a Git LFS pointer; fetch the drawing with `git lfs pull`"],
  [/<!doctype html|<html[\s>]/i, "it is an HTML page; download the raw file"],
  [/^PK/, "it is a ZIP archive; unpack it"],
];

/** Finds the groups of a file in either form, or says what else the file is. */
export function openGroups(input: string | Uint8Array): Groups {
  checkLimit(input.length, LIMITS.fileBytes, "bytes in a file");
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  const head = binaryOf(bytes.subarray(0, HEAD_BYTES));
  if (head.startsWith(BINARY_START)) {
    if (typeof input !== "string") return new BinaryGroups(bytes);
    throw notDxf("it is binary, and was read as text; pass its bytes");
  }
  if (typeof input !== "string" && UTF_16.test(head)) return openGroups(decodeText(bytes).text);
  const start = UTF_8_MARKS.exec(head)![0].length;
  if (FIRST_GROUP.test(head.slice(start))) return new AsciiGroups(bytes.subarray(start));
  if (bytes.subarray(start).every((byte) => byte <= 32)) {
    throw new ConversionError("empty-file", "Cannot read the DXF: the file is empty");
  }
  const other = OTHER_FILES.find(([pattern]) => pattern.test(head));
  throw other ? notDxf(other[1]) : notDxf("line 1 is not the group code 0, which starts one", 1);
}

function notDxf(cause: string, line?: number): ConversionError {
  return new ConversionError("invalid-dxf", `Cannot read the file as DXF: ${cause}`, { line });
}
