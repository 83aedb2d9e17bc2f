import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { encode } from "fast-png";
import { base64Of } from "../../base/base64.ts";
import { binaryOf, bytesOf } from "../../base/binary_text.ts";
import { concat } from "../../base/compression.ts";
import { ConversionError } from "../../base/errors.ts";
import { drawingOf } from "../../geometry/assemble.ts";
import { Box } from "../../geometry/bounds.ts";
import type { Drawing, Layer, Shape } from "../../geometry/drawing.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { toPath } from "../../geometry/primitives.ts";
import { svgToDrawing } from "../../svg/reader/svg_to_drawing.ts";
import { BLACK, BLUE, RED, see, WHITE } from "../../testing/pdfs.ts";
import { readPng } from "../../testing/pictures.ts";
import { assertNear, draw, fixture, testFile } from "../../testing/projects.ts";
import { seeded } from "../../testing/random.ts";
import { randomDrawing } from "../../testing/random_drawing.ts";
import { pdfToSvg } from "../page/pdf_to_svg.ts";
import { drawingToPdf } from "./drawing_to_pdf.ts";
import type { PdfOptions } from "./options.ts";

/** 72 points. */
const INCH = 25.4;
const SQUARE: Shape = { kind: "rect", x: 0, y: 0, width: INCH, height: INCH, rx: 0, ry: 0 };

function layer(shapes: Shape[], settings: Partial<Layer> = {}): Layer {
  const plain = { index: 0, name: "Cut", color: "#000000", mode: "line", priority: 0 } as const;
  return {
    ...plain,
    visible: true,
    output: true,
    strokeWidthMm: 0.05,
    passes: 1,
    shapes,
    ...settings,
  };
}

function pictured(file: Uint8Array): Drawing {
  const base64 = base64Of(file);
  const picture = { width: INCH, height: INCH, matrix: IDENTITY, mediaType: "", base64 };
  return drawingOf([layer([{ kind: "picture", ...picture }], { mode: "image" })]);
}

async function textOf(drawing: Drawing, options?: PdfOptions): Promise<string> {
  return binaryOf(await drawingToPdf(drawing, options));
}

async function warningsOf(drawing: Drawing): Promise<string[]> {
  const messages: string[] = [];
  await drawingToPdf(drawing, { onWarning: ({ message }) => messages.push(message) });
  return messages;
}

Deno.test("the page is the drawing at true size with its margin, and the same each time", async () => {
  const drawing = draw(fixture("mirror_x"));
  const pdf = await drawingToPdf(drawing, { margin: 5 });
  const svg = await pdfToSvg(pdf);
  assertStringIncludes(svg, 'width="40mm" height="20mm"');
  assertNear(Object.values((await svgToDrawing(svg)).bounds), [5, 5, 35, 15]);
  assertEquals(await drawingToPdf(drawing, { margin: 5 }), pdf);
});

Deno.test("every level of a colour comes back exactly", async () => {
  const colors = Array.from(
    { length: 256 },
    (_, i) => `#${i.toString(16).padStart(2, "0").repeat(3)}`,
  );
  const layers = colors.map((color, index) => layer([SQUARE], { color, index }));
  const svg = await pdfToSvg(await drawingToPdf(drawingOf(layers)));
  assertEquals([...svg.matchAll(/stroke="(.*?)"/g)].map(([, color]) => color), colors);
});

Deno.test("a fill is even-odd across its layer, and lets a picture show through", async () => {
  const holed = await see(await drawingToPdf(draw(fixture("hole_across_shapes"))));
  holed.assertColors([5, 5, BLUE], [28, 28, WHITE]);
  const black = pictured(encode({ width: 1, height: 1, channels: 1, data: Uint8Array.of(0) }));
  const covered = drawingOf([...black.layers, layer([SQUARE], { mode: "fill", color: "red" })]);
  (await see(await drawingToPdf(covered))).assertColors([36, 36, [128, 0, 0]]);
});

Deno.test("strokeWidth gives a hairline, and outlines turns fills into lines", async () => {
  const drawing = drawingOf([layer([SQUARE], { mode: "fill" })]);
  assertMatch(
    await textOf(drawing, { strokeWidth: 0.0254, outlines: true }),
    / 0\.0254 w\n.* re\nS\n/,
  );
  await assertRejects(
    () => drawingToPdf(drawing, { strokeWidth: 0 }),
    ConversionError,
    "strokeWidth",
  );
});

Deno.test("a drawing too large for a page is refused, and an empty one has a page", async () => {
  const long = (width: number): Drawing => drawingOf([layer([{ ...SQUARE, width }])]);
  assertStringIncludes(await pdfToSvg(await drawingToPdf(long(5000))), 'width="5000.05mm"');
  await assertRejects(() => drawingToPdf(long(5081)), ConversionError, "never scaled");
  assertStringIncludes(await pdfToSvg(await drawingToPdf(drawingOf([]))), 'width="1.0583mm"');
});

Deno.test("a layer's name stays text", async () => {
  const name = ") >> endobj\r\n\\ [切] \u{1f525}";
  const svg = await pdfToSvg(await drawingToPdf(drawingOf([layer([SQUARE], { name })])));
  assertEquals((await svgToDrawing(svg)).layers.map((one) => one.name), [name]);
});

Deno.test("a JPEG is not encoded again, and is turned as its Exif says", async () => {
  const jpeg = testFile("quarters.jpg");
  assertStringIncludes(await textOf(pictured(jpeg)), binaryOf(jpeg));
  const topRows = [
    [RED, BLUE],
    [BLUE, RED],
    [WHITE, BLACK],
    [BLACK, WHITE],
    [RED, BLACK],
    [BLACK, RED],
    [WHITE, BLUE],
    [BLUE, WHITE],
  ];
  for (const [i, [left, right]] of topRows.entries()) {
    const exif = `\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\b\0\x01\x01\x12\0\x03\0\0\0\x01\0${
      String.fromCharCode(i + 1)
    }\0\0\0\0\0\0`;
    const turned = concat([jpeg.subarray(0, 2), bytesOf(exif), jpeg.subarray(2)]);
    (await see(await drawingToPdf(pictured(turned)))).assertColors([18, 54, left!], [
      54,
      54,
      right!,
    ]);
  }
});

Deno.test("a PNG of any kind keeps its pixels and their transparency", async () => {
  const random = seeded(3);
  const kinds = [1, 2, 3, 4].flatMap((channels) =>
    [
      { channels, depth: 8, width: 5, interlace: "null" },
      { channels, depth: 16, width: 5, interlace: "null" },
      { channels, depth: 8, width: 11, interlace: "Adam7" },
    ] as const
  );
  // This one is unpacked in several blocks.
  const large = { channels: 4, depth: 8, width: 300, interlace: "null" } as const;
  for (const { channels, depth, width, interlace } of [...kinds, large]) {
    const levels = Uint8Array.from({ length: width * width * channels }, () => random(0, 256));
    const data = depth === 8 ? levels : Uint16Array.from(levels, (level) => level * 257);
    const png = encode({ width, height: width, channels, depth, data }, { interlace });
    const svg = await pdfToSvg(await drawingToPdf(pictured(png)));
    const found = readPng(bytesOf(atob(/base64,([^"]*)/.exec(svg)![1]!))).data;
    const wanted = found.map((_, at) => {
      const pixel = (at >> 2) * channels;
      if (at % 4 < 3) return levels[pixel + (channels > 2 ? at % 4 : 0)]!;
      return channels % 2 ? 255 : levels[pixel + channels - 1]!;
    });
    assertEquals(found.length, 4 * width * width);
    assert(binaryOf(found) === binaryOf(wanted), `${channels} x ${depth} bits, ${width} wide`);
  }
});

Deno.test("a GIF is kept, and a picture that is used twice is stored once", async () => {
  const gif = bytesOf(atob("R0lGODdhAgACAIEAAP////8AAAAA/wAAACwAAAAAAgACAAAIBwADCBgAICAAOw=="));
  (await see(await drawingToPdf(pictured(gif)))).assertColors([5, 67, RED], [5, 5, BLACK]);
  const text = await textOf(draw(fixture("picture_reused")));
  assertEquals([text.match(/\/Image/g)!.length, text.match(/ Do /g)!.length], [1, 2]);
});

Deno.test("what a PDF cannot hold is named", async () => {
  assertMatch(
    `${await warningsOf(pictured(testFile("quarters.jpg").subarray(0, 250)))}`,
    /picture.*left out/,
  );
  const idle = drawingOf([layer([SQUARE], { output: false })]);
  assertMatch(`${await warningsOf(idle)}`, /not to be run.*0 "Cut"/);
  const unset = draw(fixture("text_without_outline"));
  assertMatch(`${await warningsOf(unset)}`, /in Helvetica/);
  assertStringIncludes(await pdfToSvg(await drawingToPdf(unset)), "<use");
  assertEquals(await warningsOf(drawingOf([layer([SQUARE])])), []);
});

Deno.test("random drawings come back through the reader, with their layers", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const drawing = randomDrawing(seed);
    const pdf = await drawingToPdf(drawing, { margin: 1, outlines: true });
    const back = await svgToDrawing(await pdfToSvg(pdf));
    const shift = [1 - drawing.bounds.minX, 1 - drawing.bounds.minY];
    assertEquals(back.layers.length, drawing.layers.length, `seed ${seed}`);
    for (const wanted of drawing.layers) {
      const found = back.layers.find(({ name }) => name === wanted.name);
      assertEquals(found?.visible, wanted.visible, `seed ${seed}`);
      if (wanted.mode !== "image") assertEquals(found!.color, wanted.color);
      const moved = wanted.shapes.flatMap(pointsOf).map((value, i) => value + shift[i % 2]!);
      assertNear(found!.shapes.flatMap(pointsOf), moved, 0.002);
    }
  }
});

function pointsOf(shape: Shape): readonly number[] {
  if (shape.kind === "picture" || shape.kind === "text") {
    return Object.values(new Box().addShape(shape));
  }
  return toPath(shape).points;
}
