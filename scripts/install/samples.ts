// Small files of each format, with text, style sheets and pictures, which need our dependencies.
import { pdfFileOf } from "../../src/pdf/writer/file.ts";
import { stream } from "../../src/testing/pdfs.ts";
import { fixture, TINY_PNG } from "../../src/testing/projects.ts";

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="60mm" height="40mm" viewBox="0 0 60 40">
  <style>.cut { fill: none; stroke: hsl(0 100% 50%); stroke-width: 0.2 }</style>
  <rect class="cut" x="1" y="1" width="58" height="38" rx="4"/>
  <text x="5" y="15" font-family="Arimo" font-size="10" fill="navy">Birch</text>
  <image x="5" y="20" width="10" height="10" href="data:image/png;base64,${TINY_PNG}"/>
</svg>`;

/** A DXF in millimetres. Each entity is its codes and values, between spaces. */
export function dxfOf(entities: string[], { hasUnit = true } = {}): string {
  const header = hasUnit ? "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC " : "";
  return `${header}0 SECTION 2 ENTITIES ${entities.join(" ")} 0 ENDSEC 0 EOF `.replaceAll(
    " ",
    "\n",
  );
}

/** A plate of 50 by 30 mm. */
const DXF = dxfOf([
  "0 LWPOLYLINE 8 Outline 62 1 90 4 70 1 10 0 20 0 10 50 20 0 10 50 20 30 10 0 20 30",
  "0 CIRCLE 8 Holes 62 5 10 40 20 15 40 4",
  "0 TEXT 8 Label 62 3 10 5 20 10 40 6 1 Oak",
]);

/** A PDF with a page of 3 by 2 inches for each content stream. Its font is not embedded. */
function pdfOf(contents: string[]): Uint8Array {
  const resources = "<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>";
  const kids = contents.map((_, i) => `${3 + 2 * i} 0 R`).join(" ");
  return pdfFileOf([
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Kids[${kids}]/Count ${contents.length}/MediaBox[0 0 216 144]>>`,
    ...contents.flatMap((content, i) => [
      `<</Type/Page/Parent 2 0 R/Contents ${4 + 2 * i} 0 R/Resources${resources}>>`,
      stream("", content),
    ]),
  ]);
}

/** A red frame of 2 by 1 inches around a word, and then a blue square of one inch. */
const PDF = pdfOf([
  "1 0 0 RG 36 36 144 72 re S BT /F 24 Tf 50 60 Td (Maple) Tj ET",
  "0 0 1 rg 36 36 72 72 re f",
]);

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** By their names. The example has a QR code, and the other project has Hebrew text to set. */
export const SAMPLES: Readonly<Record<string, Uint8Array>> = {
  "example.lbrn2": fixture("example"),
  "hebrew.lbrn2": fixture("right_to_left"),
  "art.svg": encode(SVG),
  "plate.dxf": encode(DXF),
  "sheets.pdf": PDF,
};
