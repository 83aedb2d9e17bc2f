import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import { deflateSync } from "node:zlib";
import { create, type Font } from "fontkit";
import { concat } from "../base/compression.ts";
import { characterTable, packTables, type Tables, tablesOf, words } from "../fonts/plain/tables.ts";
import { readSvg } from "../svg/document/read_svg.ts";
import { arimoFile } from "../testing/arimo.ts";
import { inkBox } from "../testing/drawn.ts";
import { type Picture, readPng } from "../testing/pictures.ts";
import { assertNear } from "../testing/projects.ts";
import { uint32s } from "./encode_png.ts";
import { svg2png } from "./svg2png.ts";
import { chooseFonts, textMeasurer } from "./text_fonts.ts";

const REGULAR = await arimoFile("400Regular");
const arimo = create(Deno.readFileSync(REGULAR)) as Font;
const basicTables = (): Tables =>
  tablesOf(arimo, "OS/2 cmap glyf head hhea hmtx loca maxp name post".split(" "));
const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

function woffOf(tables: Tables): Uint8Array {
  const packed = [...tables].map(([tag, table]) => {
    const deflated = deflateSync(table, { level: 1 });
    return { tag, length: table.length, data: deflated.length < table.length ? deflated : table };
  });
  let end = 44 + 20 * packed.length;
  const entries = packed.flatMap(({ tag, length, data }) => {
    end += data.length;
    return [ascii(tag), uint32s(end - data.length, data.length, length, 0)];
  });
  const header = [ascii("wOFF"), uint32s(0x10000, end, packed.length << 16), new Uint8Array(28)];
  return concat([...header, ...entries, ...packed.map(({ data }) => data)]);
}

/** Arimo with an axis from 400 to 900, along which its "l" moves right by up to 1000 units. */
function variableFont(): Uint8Array {
  const axis = [ascii("wght"), words([400, 0, 400, 0, 900, 0, 0, 1])];
  const moved = arimo.glyphForCodePoint("l".charCodeAt(0)).id;
  // One set of deltas, at the axis's end: for the first point, which the others follow.
  const deltas = Uint8Array.of(1, 0, 0, 0x40, 1000 >> 8, 1000 & 0xff, 0x80, 0);
  const variation = concat([words([1, 10, deltas.length, 0xa000, 0x4000]), deltas]);
  const offsets = Array.from(
    { length: arimo.numGlyphs + 1 },
    (_, id) => id > moved ? variation.length / 2 : 0,
  );
  const start = 20 + 2 * offsets.length;
  const header = words([1, 0, 1, 0, 0, start, arimo.numGlyphs, 0, 0, start, ...offsets]);
  return packTables(
    basicTables()
      .set("fvar", concat([words([1, 0, 16, 2, 1, 20, 0, 8]), ...axis]))
      .set("gvar", concat([header, variation])),
  );
}

function rule(font: Uint8Array, descriptors = ""): string {
  const source = `url(data:font/woff;base64,${font.toBase64()})`;
  return `<style>@font-face{font-family:Own;src:${source};${descriptors}}</style>`;
}

function svgOf(attributes: string, more = "", text = "l"): string {
  return `<svg width="200" height="200" font-size="204.8">${more}` +
    `<text id="t" y="180" ${attributes}>${text}</text></svg>`;
}

async function paint(svg: string): Promise<Picture> {
  const onWarning = ({ message }: { message: string }): void => assert(false, message);
  return readPng(await svg2png(svg, { systemFonts: false, onWarning }));
}

const boxOf = async (svg: string): Promise<number[]> => inkBox(await paint(svg));
const regular = await boxOf(svgOf(""));
const bold = await boxOf(svgOf('font-weight="bold"'));

Deno.test("fonts: any weight takes the face that CSS gives it", async () => {
  assert(bold[2]! > regular[2]! + 5);
  for (const weight of [1, 350, 500]) {
    assertEquals(await boxOf(svgOf(`font-weight="${weight}"`)), regular);
  }
  for (const weight of [501, 650, 1000, "bolder"]) {
    assertEquals(await boxOf(svgOf(`font-weight="${weight}"`)), bold);
  }
});

Deno.test("fonts: a WOFF 1 font is drawn", async () => {
  const { data } = await paint(svgOf('font-family="Own"', rule(woffOf(basicTables())), "Ag"));
  assertEquals(data, (await paint(svgOf("", "", "Ag"))).data);
});

Deno.test("fonts: a variable font is drawn at its weight, within its rule's range", async () => {
  const font = variableFont();
  const shiftAt = async (attributes: string, descriptors?: string): Promise<number> =>
    (await boxOf(svgOf(`font-family="Own" ${attributes}`, rule(font, descriptors))))[0]! -
    regular[0]!;
  assertEquals(await shiftAt('font-weight="100"'), 0);
  assertEquals(await shiftAt('font-weight="650"'), 50);
  assertEquals(await shiftAt('font-weight="900"', "font-weight:400 800"), 80);
  assertEquals(await shiftAt(`style="font-variation-settings:'wght' 450"`), 10);
});

Deno.test("fonts: a bold or italic that a family lacks is made up", async () => {
  const own = rule(packTables(basicTables()));
  const [left, top, right, bottom] = regular as [number, number, number, number];
  const grown = [left - 3.4, top - 3.4, right + 3.4, bottom + 3.4];
  assertNear(await boxOf(svgOf('font-family="Own" font-weight="bold"', own)), grown, 1);
  const slanted = [left, top, right + (bottom - top) / 4, bottom];
  assertNear(await boxOf(svgOf('font-family="Own" font-style="italic"', own)), slanted, 1);
});

Deno.test("fonts: text takes its weight from the <use> that shows it", async () => {
  const text = '<defs><text id="shown" y="180">l</text></defs>';
  assertEquals(await boxOf(svgOf("", `${text}<use href="#shown" font-weight="700"/>`, "")), bold);
});

Deno.test("fonts: text is drawn whole where only one of its fonts has a ligature", async () => {
  const lacking = rule(packTables(basicTables()));
  const text = 'fi<tspan font-family="Own">l</tspan>';
  const mixed = await boxOf(svgOf("", lacking, text));
  assertNear(mixed, await boxOf(svgOf('font-family="Own"', lacking, "fil")), 1);
});

Deno.test("fonts: text takes its family from the <use> that shows it", async () => {
  const text = `${rule(variableFont())}<symbol id="s"><text y="180">l</text></symbol>`;
  const use = '<g font-family="Own" font-weight="900"><use href="#s"/></g>';
  assertEquals((await boxOf(svgOf("", text + use, "")))[0], regular[0]! + 100);
});

Deno.test("fonts: only the characters that a font lacks come from another", async () => {
  const tables = tablesOf(create(variableFont()) as Font, [
    ...basicTables().keys(),
    "fvar",
    "gvar",
  ]);
  const own = rule(packTables(tables.set("cmap", characterTable(arimo, "l"))));
  const { at } = await paint(svgOf('font-family="Own" font-weight="900"', own, "lI"));
  // The "l" has moved past the "I", as it does only in its own font.
  assertEquals([22, 74, 122].map((x) => at(x, 100)[3]), [0, 255, 255]);
});

Deno.test("fonts: a font without outlines gives way to the next, with a warning", async () => {
  const tables = basicTables();
  tables.delete("glyf");
  const codes: string[] = [];
  const svg = svgOf('font-family="Own"', rule(packTables(tables)));
  const png = await svg2png(svg, { systemFonts: false, onWarning: ({ code }) => codes.push(code) });
  assertEquals([inkBox(readPng(png)), codes], [regular, ["font-substituted"]]);
});

Deno.test("fonts: a script whose vowel signs the rasteriser misplaces gets a warning", async () => {
  const warns = async (text: string): Promise<boolean> => {
    const codes: string[] = [];
    await svg2png(svgOf("", "", text), { onWarning: ({ code }) => codes.push(code) });
    return codes.includes("unsupported-feature");
  };
  assertEquals([await warns("किताब"), await warns("cafe\u0301")], [true, false]);
});

Deno.test("fonts: text is measured in the font that draws it", async () => {
  const document = await readSvg(svgOf('font-weight="bold"'), () => {});
  const measure = await textMeasurer(document, { systemFonts: false });
  const { width, ascent, descent } = measure(document.byId.get("t")!, "ll");
  assertNear([width, ascent, descent], [113.8, 185.4, 43.4], 0.01);
});

Deno.test("fonts: a second SVG gets the very files that the first one got", async () => {
  const sources = [[], [REGULAR], [Deno.readFileSync(REGULAR)]];
  for (const [i, fonts] of sources.entries()) {
    const filesFor = async (text: string): Promise<Uint8Array[]> => {
      const svg = svgOf('font-family="Own, Arimo"', i ? "" : rule(variableFont()), text);
      return await chooseFonts(
        await readSvg(svg, () => {}),
        { fonts, systemFonts: false },
        () => {},
      );
    };
    const [first] = await filesFor("one");
    assert(first);
    assertStrictEquals((await filesFor("two"))[0], first);
  }
});
