import type { PictureShape } from "../../geometry/drawing.ts";
import { IDENTITY, type Matrix, multiply } from "../../geometry/matrix.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { mediaTypeOf } from "../../base/media_type.ts";
import type { Lbrn2Bitmap } from "../parser/project.ts";
import { ValueError } from "../parser/value_error.ts";
import { quote } from "../../base/quote.ts";
import type { Note } from "../../base/findings.ts";

const NOT_BASE64 = /[^A-Za-z0-9+/=]/;

/** Draws one project's pictures, and keeps count of their bytes. */
export class Pictures {
  #bytes = 0;

  draw(bitmap: Lbrn2Bitmap, matrix: Matrix, note: Note): PictureShape | undefined {
    const { W, H, Data, File, Gamma = 1, Contrast, Brightness, EnhanceAmount } = bitmap;
    if (!Data) {
      const source = File ? `, and ${quote(File)} is not opened` : "";
      note("missing-picture", `skipped, the project does not hold its picture${source}`);
      return;
    }
    checkLimit(
      this.#bytes += Data.length * 3 / 4,
      LIMITS.pictureBytes,
      "bytes of pictures, with shared ones counted at each use",
    );
    const { mediaType, base64 } = readData(Data);
    if (Gamma !== 1 || Contrast || Brightness || EnhanceAmount) {
      note("unsupported-feature", "drawn without its gamma, contrast, brightness or enhancement");
    }
    // The rows are stored flipped already, so the picture takes the same matrix as any outline.
    const corner = { ...IDENTITY, a: Math.sign(W), d: Math.sign(H), e: -W / 2, f: -H / 2 };
    const width = Math.abs(W), height = Math.abs(H);
    return { kind: "picture", width, height, matrix: multiply(matrix, corner), mediaType, base64 };
  }
}

function readData(data: string): { mediaType: string; base64: string } {
  let base64 = data;
  if (NOT_BASE64.test(base64)) {
    base64 = base64.replace(/\s+/g, "");
    const odd = NOT_BASE64.exec(base64);
    if (odd) throw new ValueError(`its Data is not base64: it holds ${quote(odd[0])}`);
  }
  const head = base64.slice(0, 16);
  const mediaType = /^[^=]{16}$/.test(head) ? mediaTypeOf(atob(head)) : undefined;
  if (!mediaType) throw new ValueError("its Data is no PNG, JPEG, GIF, WebP or BMP picture");
  return { mediaType, base64 };
}
