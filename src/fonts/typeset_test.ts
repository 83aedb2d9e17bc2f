import { assert, assertEquals } from "@std/assert";
import { Box } from "../geometry/bounds.ts";
import { assertNear } from "../testing/projects.ts";
import { typesetterOf } from "./fonts.ts";
import { loadFonts } from "./load_fonts.ts";

const { setLine } = typesetterOf(await loadFonts([], { systemFonts: false }));
const ARIMO = { family: "Arimo", weight: 400, italic: false };
const outlinesOf = (text, spaced = false) =>
  setLine(text, ARIMO, spaced).glyphs.map(({ outline }) => outline);

/** The box around a line's ink, with no space between its letters. */
function inkOf(text, spaced) {
  const ink = new Box();
  let pen = 0;
  for (const { outline, advance } of setLine(text, ARIMO, spaced).glyphs) {
    const { minX, minY, maxX, maxY } = new Box().addPath(outline);
    ink.addBounds({ minX: minX + pen, minY, maxX: maxX + pen, maxY });
    pen += advance;
  }
  return Object.values(ink);
}

Deno.test("typeset: glyphs come from left to right, whichever way they are read", () => {
  const alone = (chars) => [...chars].flatMap((char) => outlinesOf(char));
  assertEquals(outlinesOf("אב 12"), alone(["1", "2", " ", "ב", "א"]));
  assertEquals(outlinesOf("x אב y"), alone(["x", " ", "ב", "א", " ", "y"]));
  assertEquals(outlinesOf("א(ב)"), alone(["(", "ב", ")", "א"]));
});

Deno.test("typeset: letters that will be moved apart hold their accents", () => {
  for (const letter of ["q\u0307\u0323", "\u05d2\u05b8\u0591"]) {
    assert(outlinesOf(letter).length > 1);
    assertEquals(outlinesOf(letter, true).length, 1);
    assertNear(inkOf(letter, true), inkOf(letter, false));
  }
});
