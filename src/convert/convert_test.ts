import { assert, assertEquals, assertRejects } from "@std/assert";
import { gunzipSync } from "node:zlib";
import { ConversionError, lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { convert, readDrawing } from "../entries/convert.ts";
import { pdfOf } from "../testing/pdfs.ts";
import { readApng, readPng, sizeOf } from "../testing/pictures.ts";
import { assertNear, draw, fixture, layer, project, rect, testFile } from "../testing/projects.ts";
import { INPUT_FORMATS } from "./formats.ts";

const text = (bytes) => new TextDecoder().decode(bytes);
const sizeIn = ({ bounds }) => [bounds.maxX - bounds.minX, bounds.maxY - bounds.minY];
const BOX = project(layer(2, { speed: 10, maxPower: 50 }) + rect({ CutIndex: 2, W: 30 }));
const SHADED =
  `<svg xmlns="http://www.w3.org/2000/svg" width="20mm" height="10mm" viewBox="0 0 2 1">
  <rect width="1" height="1" fill="red" opacity=".5"/></svg>`;

Deno.test("convert: every format that is read goes to every other, at its size and colour", async () => {
  const inputs = { lbrn2: BOX };
  for (const to of INPUT_FORMATS) inputs[to] ??= await convert(BOX, { to });
  for (const from of INPUT_FORMATS) {
    for (const to of INPUT_FORMATS.filter((format) => format !== from)) {
      const drawing = await readDrawing(await convert(inputs[from], { to }));
      assertNear(sizeIn(drawing), [30, 10], 0.005);
      assertEquals(
        drawing.layers.map(({ index, mode }) => [index, mode]),
        [[2, "line"]],
        from + to,
      );
    }
    assertEquals(sizeOf(await convert(inputs[from], { to: "png", width: 60 }))[0], 60);
    const job = { to: "apng", width: 30, fps: 1, outputOnly: true };
    assert(readApng(await convert(inputs[from], job)).frames.length > 1, from);
  }
});

Deno.test("convert: a project's SVG is that of lbrn2ToSvg, and so is its Drawing's", async () => {
  const expected = lbrn2ToSvg(parseLbrn2(BOX), { margin: 2 });
  assertEquals(text(await convert(BOX, { to: "svg", margin: 2 })), expected);
  assertEquals(text(await convert(draw(BOX), { to: "svg", margin: 2 })), expected);
  assertEquals(text(gunzipSync(await convert(BOX, { to: "svgz", margin: 2 }))), expected);
});

Deno.test("convert: an SVG's picture is as it looks, unless an option asks for its drawing", async () => {
  const seen = readPng(await convert(SHADED, { to: "png", width: 20 }));
  assertEquals([seen.height, seen.at(5, 5)], [10, [255, 0, 0, 128]]);
  const drawn = readPng(await convert(SHADED, { to: "png", width: 20, outputOnly: true }));
  assertEquals([drawn.height, drawn.at(10, 10)], [20, [255, 0, 0, 255]]);
});

Deno.test("convert: outlines makes lines of a project's fills, and keeps its cut's settings", async () => {
  const input = fixture("sub_layer"), options = { outlines: true };
  const written = await convert(draw(input), { to: "lbrn2", ...options });
  for (const { layers: [only] } of [await readDrawing(input, options), draw(written)]) {
    assertEquals([only.mode, only.speedMmPerSecond, only.runs], ["line", 5, undefined]);
  }
});

Deno.test("convert: refuses its own format, and what is no format or no input", async () => {
  const attempts = [
    [BOX, { to: "lbrn2" }, "a LightBurn project already"],
    [SHADED, { to: "svg" }, "an SVG already"],
    [BOX, { to: "gcode" }, "gcode"],
    [BOX, undefined, "to"],
    [BOX, { to: "svg", from: "png" }, "png"],
    [BOX, { to: "svg", join: -1 }, "join"],
  ];
  for (const [input, options, words] of attempts) {
    const { code } = await assertRejects(() => convert(input, options), ConversionError, words);
    assertEquals(code, "invalid-option");
  }
  await assertRejects(() => convert(7, { to: "svg" }), TypeError);
});

Deno.test("convert: a PDF gives its first page with a warning, or the page asked for", async () => {
  const pdf = testFile("two_pages.pdf");
  const pageOf = async (page) => {
    const codes = [];
    const svg = await convert(pdf, { to: "svg", page, onWarning: ({ code }) => codes.push(code) });
    return { svg: text(svg), warns: codes.includes("other-pages") };
  };
  const [unasked, first, second] = [await pageOf(), await pageOf(1), await pageOf("2")];
  assertEquals([unasked.warns, first.warns, second.warns], [true, false, false]);
  assertEquals([unasked.svg === first.svg, second.svg === first.svg], [true, false]);
  for (const page of [3, "Back"]) await assertRejects(() => pageOf(page), ConversionError, "page");
});

Deno.test("convert: what lies beyond a PDF's page is kept, with a warning", async () => {
  const codesFor = async (x) => {
    const codes = [];
    const pdf = pdfOf(`${x} 0 72 72 re S`);
    const drawing = await readDrawing(pdf, { onWarning: ({ code }) => codes.push(code) });
    assertNear(sizeIn(drawing), [25.4, 25.4], 0.001);
    return codes;
  };
  assertEquals([await codesFor(28), await codesFor(50)], [[], ["off-page"]]);
});

Deno.test("convert: dedupe and join say what they changed", async () => {
  const changes = [];
  const options = { dedupe: true, join: 0.1, onChange: (change) => changes.push(change) };
  await readDrawing(fixture("cut_twice"), options);
  assertEquals([changes.length, changes[0]], [2, "Removed 1 double cut, 10 mm in all"]);
});
