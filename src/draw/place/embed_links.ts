import { readLinkedFile, Unavailable } from "../../base/linked_file.ts";
import { mediaTypeOf } from "../../base/media_type.ts";
import { quote } from "../../base/quote.ts";
import type { WarningHandler } from "../../base/warnings.ts";
import type { SvgDocument } from "../../svg/document/element.ts";

/** Turns each linked picture into data, since a link would not hold from where our SVG is saved. */
export async function embedLinks(
  { elements }: SvgDocument,
  baseFile: string | undefined,
  warn: WarningHandler,
): Promise<void> {
  for (const { name, attributes } of elements) {
    const href = attributes.href?.trim();
    if (!href || href.startsWith("#") || !/^(?:image|feImage|use)$/.test(name)) continue;
    try {
      if (name === "use") throw new Unavailable("<use> can refer only to the SVG itself");
      const binary = await readLinkedFile(href, baseFile);
      attributes.href = `data:${typeOf(binary)};base64,${btoa(binary)}`;
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const message = `The picture ${quote(href)} is not drawn: ${error.message}`;
      warn({ code: "missing-picture", message });
      attributes.href = undefined;
    }
  }
}

function typeOf(binary: string): string {
  const type = mediaTypeOf(binary.slice(0, 12));
  if (!type && !/<svg[\s>]/.test(binary)) throw new Unavailable("it is no picture");
  return type ?? "image/svg+xml";
}
