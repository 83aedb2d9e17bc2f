// The ways in which one project reaches us, which must all give the clean one's SVG.
import { assertEquals, assertStringIncludes } from "@std/assert";
import { lbrn2ToSvg, parseLbrn2 } from "../../../mod.ts";
import { draw, layer, path, project, rect, shape, TINY_PNG } from "../../testing/projects.ts";

const CLEAN = project(
  layer(0, { name: "Träger – 5 €" }) + rect({ W: 12.5 }) +
    path("V0 0c0x2c0y8V100 0.25c1x9c1y8", "B0 1L1 0") +
    shape("Bitmap", { W: 4, H: 4, Data: TINY_PNG }) +
    shape("Text", { Str: "one&#10;two", Font: "Arial", H: 5 }),
);
const utf8 = (text) => new TextEncoder().encode(text);
const utf16 = (text, littleEndian) => {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  [...text].forEach((char, i) => view.setUint16(2 * i, char.charCodeAt(0), littleEndian));
  return new Uint8Array(view.buffer);
};
const windows1252 = (text) =>
  Uint8Array.from(text, (char) => ({ "–": 0x96, "€": 0x80 })[char] ?? char.charCodeAt(0));

const FORMS = {
  "a BOM": utf8(`\ufeff${CLEAN}`),
  "a BOM in a string": `\ufeff${CLEAN}`,
  "UTF-16 LE": utf16(`\ufeff${CLEAN.replace("UTF-8", "UTF-16")}`, true),
  "UTF-16 BE": utf16(`\ufeff${CLEAN}`, false),
  "UTF-16 with no BOM": utf16(CLEAN, true),
  "a declared code page": windows1252(CLEAN.replace("UTF-8", "windows-1252")),
  "an undeclared code page": windows1252(CLEAN),
  "UTF-8 under a stale declaration": utf8(CLEAN.replace("UTF-8", "ISO-8859-1")),
  "no declaration": CLEAN.replace(/<\?.*\n/, ""),
  "CRLF": CLEAN.replaceAll("\n", "\r\n"),
  "comments": CLEAN.replace("V100", "<!-- </LightBurnProject> -->V100"),
  "CDATA": CLEAN.replace("B0 1L1 0", "B0 1<![CDATA[L1 0]]>"),
  "blank lines first": `\n\n  ${CLEAN}`,
  "stray bytes last": Uint8Array.of(...utf8(`${CLEAN}ape>\n</LightBurnProject>`), 0, 0xff),
  "exponents": CLEAN.replace("V100 0.25", "V1e+2 2.5E-1").replace("12.5", "1.25e1"),
  "a lone decimal comma": CLEAN.replace("12.5", "12,5"),
  "spaces in lists": CLEAN.replace("c0x2c0y8V", " c0x 2\n\tc0y 8 V ").replace(
    "B0 1L",
    " B 0  1 L ",
  ),
  "spaces in base64": CLEAN.replace(TINY_PNG, TINY_PNG.replace(/.{7}/g, "$&\n ")),
  "a raw line break in a text": CLEAN.replace("&#10;", "\r\n"),
  "single quotes": CLEAN.replaceAll('"', "'"),
};

for (const [name, saved] of Object.entries(FORMS)) {
  Deno.test(`saved with ${name}`, () => {
    const clean = lbrn2ToSvg(parseLbrn2(CLEAN));
    assertStringIncludes(clean, "Träger – 5 €");
    assertEquals(lbrn2ToSvg(parseLbrn2(saved)), clean);
    assertEquals(draw(saved).codes.includes("guessed-encoding"), name.includes("undeclared"));
  });
}

Deno.test("saved in a declared Cyrillic code page", () => {
  const xml = project(layer(0, { name: "\xd0\xe5\xe7" }) + rect()).replace("UTF-8", "windows-1251");
  assertEquals(draw(windows1252(xml)).layers[0].name, "Рез");
});

Deno.test("a space between CDATA, comments and text parts two numbers of a list", () => {
  const lists = [
    "<![CDATA[V0 0V1]]> <![CDATA[2]]>",
    "V0 0V1<!-- x --> <!-- y -->2",
    "V0 0V1<!-- x -->\n<![CDATA[2]]>",
    "<![CDATA[V0 0V1]]>&#32;<?y?>2",
    "V0 0V1 <![CDATA[2]]>",
    "<![CDATA[V0 0V1]]> 2",
    "V0 0V<!-- x -->1 2",
  ];
  for (const list of lists) assertEquals(draw(project(path(list, "L0 1"))).size, [1, 2], list);
});
