import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import type { Warning } from "../../base/warnings.ts";
import { SvgContext, type TextLayout, type TextStyle } from "../../entries/draw.ts";
import { loadFonts } from "../../entries/fonts.ts";
import { arimoFile } from "../../testing/arimo.ts";
import { BLUE, inkBox, pixelsOf, RED } from "../../testing/drawn.ts";
import { differingShare } from "../../testing/pictures.ts";
import { assertNear } from "../../testing/projects.ts";

const fonts = await loadFonts([], { systemFonts: false });
const ruler = new SvgContext(1, 1, { fonts });
const linesOf = (layout: TextLayout): string[] =>
  ruler.measureLayout(layout).lines.map(({ text }) => text);

Deno.test("text: is measured by its font's advances and its line height", () => {
  // Arial's digits are 1139 of 2048 units wide.
  const { width, height, lines } = ruler.measureText("00\n0", { fontSize: 2048, align: "right" });
  assertNear([width, height, lines[1]!.x], [2278, 2.4 * 2048, 1139]);
  assertNear([ruler.measureText("00", { fontSize: 2048, letterSpacing: 10 }).width], [2298]);
  assertNear([ruler.measureText("a\n\nb\n", { fontSize: 10, lineHeight: 2 }).height], [80]);
});

Deno.test("text: wraps at spaces and hyphens, and splits only a word that is too long", () => {
  const maxWidth = ruler.measureText("0000 0000").width;
  const wrapped = (...texts: string[]): string[] =>
    linesOf({ runs: texts.map((text) => ({ text })), maxWidth });
  assertEquals(wrapped("0000 0000   0000"), ["0000 0000", "0000"]);
  assertEquals(wrapped("0000 00", "000"), ["0000", "00000"]);
  assertEquals(wrapped("abcde-abcde\r\n\n 0"), ["abcde-", "abcde", "", " 0"]);
  assertEquals(wrapped("0 0000000000 0"), ["0", "00000000", "00 0"]);
  assertEquals(linesOf({ runs: [{ text: "e\u0301a b" }], maxWidth: 1 }), ["e\u0301", "a", "b"]);
  assertEquals(linesOf({ runs: [], maxWidth }), [""]);
});

Deno.test("text: stands where its alignment and baseline say, with or without fonts", async () => {
  const places: [TextStyle, number[]][] = [
    [{}, [52, 29, 69, 50]],
    [{ align: "center", baseline: "middle" }, [42, 40, 58, 60]],
    [{ align: "right", baseline: "top" }, [31, 58, 48, 78]],
  ];
  for (const [style, box] of places) {
    for (const options of [{}, { fonts }, { fonts, drawTextAsPath: true }]) {
      const draw = (context: SvgContext): void =>
        context.drawText("H", 50, 50, { fontSize: 30, ...style });
      assertNear(inkBox(await pixelsOf(draw, options)), box, 1);
    }
  }
});

Deno.test("text: a layout's runs keep their colours, as text and as outlines alike", async () => {
  const draw = (context: SvgContext): void =>
    context.drawLayout(
      {
        runs: [{ text: "I", fontSize: 60, fontWeight: "bold" }, {
          text: "I wide AV",
          fillColor: "blue",
        }],
        fillColor: "red",
        fontSize: 24,
        maxWidth: 90,
        align: "right",
      },
      5,
      0,
    );
  const text = await pixelsOf(draw, { fonts });
  const outlines = await pixelsOf(draw, { fonts, drawTextAsPath: true });
  assertEquals([outlines.at(25, 40), outlines.at(36, 50).slice(0, 3)], [RED, BLUE.slice(0, 3)]);
  assertNear([inkBox(outlines)[2]], [95], 1);
  assert(differingShare(text, outlines, 80) < 0.001);
});

Deno.test("text: drawTextAsPath applies from where it is set", () => {
  const context = new SvgContext(10, 10, { fonts });
  context.drawText("a", 0, 0);
  context.drawTextAsPath = true;
  context.drawText("b", 0, 0);
  assertEquals(context.toSvg().match(/<(?:text|path)/g), ["<text", "<path"]);
});

Deno.test("text: a missing font or character is told once", () => {
  const warnings: Warning[] = [];
  const context = new SvgContext(10, 10, { fonts, onWarning: (w) => warnings.push(w) });
  context.drawText("a", 0, 0);
  context.drawText("a\nb", 0, 0, { fontFamily: "Nowhere" });
  context.drawText("字", 0, 0);
  assertEquals(warnings.map(({ code }) => code), ["font-substituted", "missing-glyph"]);
  assertStringIncludes(warnings[0]!.message, '"Nowhere"');
});

Deno.test("text: a list of families gives the first that is at hand, and goes into the SVG", async () => {
  const withMedium = await loadFonts([await arimoFile("500Medium")], { systemFonts: false });
  const context = new SvgContext(10, 10, { fonts: withMedium });
  const widthIn = (fontFamily: string): number => context.measureText("list", { fontFamily }).width;
  const fontFamily = "Nowhere, 'Arimo Medium', serif";
  assertEquals(widthIn(fontFamily), widthIn("Arimo Medium"));
  assert(widthIn(fontFamily) > widthIn("Nowhere"));
  context.drawText("a", 0, 0, { fontFamily });
  assertStringIncludes(context.toSvg(), "'Arimo Medium', 'Nowhere', serif");
});
