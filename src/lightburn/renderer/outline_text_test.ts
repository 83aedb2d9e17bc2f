import { assert, assertAlmostEquals, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { ConversionError, inspectLbrn2, parseLbrn2 } from "../../../mod.ts";
import { arimoFile } from "../../testing/arimo.ts";
import { assertNear, draw, project, shape } from "../../testing/projects.ts";
import { familyNamesIn } from "../../fonts/family_names.ts";
import { loadFonts } from "../../fonts/load_fonts.ts";

const fonts = await loadFonts([], { systemFonts: false });
const textOf = (values, root) =>
  project(shape("Text", { Str: "H", Font: "Arimo,-1,100,5,50,0", H: 100, Av: 2, ...values }), root);
const set = (values, root) => draw(textOf(values, root), { fonts });
const widthOf = (values) => set(values).size[0];
// Arimo's H, from its font file: 2048 units to the em, an advance of 1479 and ink from 168 to 1312.
const [LEFT, RIGHT, CAP] = [168, 1312, 1409].map((units) => 100 * units / 2048), ADVANCE = 72;

Deno.test("text: becomes outlines of the em size, on the baseline", () => {
  const { box, shapes, codes } = set({});
  assertNear(box, [LEFT, -CAP, RIGHT, 0], 0.1);
  assertEquals([shapes[0].kind, codes], ["path", []]);
});

Deno.test("text: reads upright under every mirror flag", () => {
  const { points } = set({ Str: "F" }).shapes[0];
  for (const root of [{}, { MirrorX: 1 }, { MirrorX: 1, MirrorY: 1 }]) {
    assertNear(set({ Str: "F" }, root).shapes[0].points, points);
  }
});

Deno.test("text: both alignments", () => {
  assertNear([0, 1, 2].map((Ah) => set({ Ah }).box[0] - LEFT), [0, -ADVANCE / 2, -ADVANCE], 0.1);
  // As Arial: an ascent of 91, a descent of 21 and a line gap of 3.
  const baselines = [0, 1, 2].map((Av) => set({ Av, Font: "Arial" }).box[3]);
  assertNear(baselines, [112, 57.5, 0], 0.01);
});

Deno.test("text: several lines, with letter and line spacing", () => {
  assertAlmostEquals(widthOf({ Str: "HH", LS: 10 }), RIGHT - LEFT + ADVANCE + 10, 0.1);
  const heightOf = (values) => set({ Font: "Arial", ...values }).size[1];
  assertAlmostEquals(heightOf({ Str: "H&#10;H" }) - heightOf({}), 115, 0.01);
  assertAlmostEquals(heightOf({ Str: "H&#10;H", LnS: 20 }) - heightOf({}), 138, 0.01);
});

Deno.test("text: weight, italic, case, kerning and a greatest width", () => {
  assert(widthOf({ Str: "I", Bold: 1 }) > 1.4 * widthOf({ Str: "I" }));
  assertEquals(widthOf({ Str: "I", Font: "Arimo,-1,100,5,700" }), widthOf({ Str: "I", Bold: 1 }));
  assert(widthOf({ Str: "I", Italic: 1 }) > 2 * widthOf({ Str: "I" }));
  assertEquals(set({ Str: "h", ForceCase: 1 }).box, set({}).box);
  // A and V have one advance, so only kerning can draw the pair closer.
  assert(set({ Str: "AVH" }).box[2] < set({ Str: "AAH" }).box[2] - 5);
  assertAlmostEquals(set({ Str: "HH", MaxWidth: ADVANCE }).size[1], CAP / 2, 0.1);
});

Deno.test("text: Arimo takes Arial's heights where it stands in, and is named in a warning", () => {
  const { size, warnings } = set({ Font: "Arial" });
  assertAlmostEquals(size[1], 71.6, 0.1);
  assertMatch(warnings[0].message, /set in "Arimo", in place of the font "Arial"/);
});

Deno.test("text: letters that overlap are welded, unless the text says not to", () => {
  const lengthOf = (Weld) =>
    inspectLbrn2(parseLbrn2(textOf({ Str: "II", LS: -24, Weld })), { fonts }).layers[0].cutLengthMm;
  assertAlmostEquals(lengthOf(1), 2 * (widthOf({ Str: "II", LS: -24 }) + CAP), 0.1);
  assertAlmostEquals(lengthOf(0), 4 * (widthOf({ Str: "I" }) + CAP), 0.1);
});

Deno.test("text: a character that no font has is named, and the rest is set", () => {
  const { codes, warnings, shapes } = set({ Str: "H漢" });
  assertEquals([codes, shapes.length], [["missing-glyph"], 1]);
  assertMatch(warnings[0].message, /"漢"/);
});

Deno.test("text: without fonts it is placed where its outlines would be", () => {
  const values = { Str: "Plywood&#10;Box", Font: "Arial", Ah: 1, Av: 1, at: "0 1 -1 0 30 40" };
  const placed = draw(textOf(values)), { box } = set(values);
  assertEquals(placed.shapes[0].lines.map(({ text }) => text), ["Plywood", "Box"]);
  box.forEach((edge, i) => {
    const spare = (edge - placed.box[i]) * (i < 2 ? 1 : -1);
    assert(spare >= 0 && spare < 50, `${box} in ${placed.box}`);
  });
});

Deno.test("fonts: a given font comes first, as bytes, a file or a folder", async () => {
  const medium = await arimoFile("500Medium");
  for (const source of [Deno.readFileSync(medium), medium, medium.replace(/[^/\\]*$/, "")]) {
    const own = await loadFonts([source], { systemFonts: false });
    const { size, codes } = draw(textOf({ Str: "I", Font: "Arimo Medium" }), { fonts: own });
    assert(size[0] > 1.1 * widthOf({ Str: "I" }));
    assertEquals(codes, []);
  }
});

Deno.test("fonts: what is no font is refused by name", async () => {
  await assertRejects(() => loadFonts(["deno.json"]), ConversionError, "the font deno.json");
  await assertRejects(() => loadFonts([new Uint8Array(9)]), ConversionError, "number 1");
});

Deno.test("fonts: a file's family is read without the font library", async () => {
  assertEquals(familyNamesIn(Deno.readFileSync(await arimoFile("700Bold"))), ["Arimo"]);
  assertEquals(familyNamesIn(new Uint8Array(3)), []);
});
