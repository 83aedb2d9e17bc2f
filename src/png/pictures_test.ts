import { assert, assertEquals } from "@std/assert";
import { deflateSync } from "node:zlib";
import { concat } from "../base/compression.ts";
import { BLUE, CLEAR, inkBox, RED } from "../testing/drawn.ts";
import { differingShare, type Picture, readPng } from "../testing/pictures.ts";
import { assertNear } from "../testing/projects.ts";
import { decodePng } from "./decode/decode_png.ts";
import { chunk, encodePng, SIGNATURE, uint32s } from "./encode_png.ts";
import { render } from "./engine.ts";
import { svg2png } from "./svg2png.ts";

/** Two pixels: red, then blue at half alpha. */
const WEBP = Uint8Array.fromBase64("UklGRiAAAABXRUJQVlA4TBMAAAAvAQAAEA8Q+z//D/yPChWI6H8AAA==");
/** 16 x 8 pixels: red on the left, and blue on the right. */
const JPEG = Uint8Array.fromBase64(
  "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgMCAgMDAwMEAwMEBQgFBQQEBQoHBwYIDAoMDAsKCwsNDhIQDQ4RDgsLEBYQ" +
    "ERMUFRUVDA8XGBYUGBIUFRT/2wBDAQMEBAUEBQkFBQkUDQsNFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQUFBQU" +
    "FBQUFBQUFBQUFBQUFBT/wAARCAAIABADAREAAhEBAxEB/8QAFQABAQAAAAAAAAAAAAAAAAAABwj/xAAUEAEAAAAAAAAAAAAA" +
    "AAAAAAAA/8QAFQEBAQAAAAAAAAAAAAAAAAAACQf/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oADAMBAAIRAxEAPwCdEMKmAjjB" +
    "0f/Z",
);

function pngOf(side: number, colorAt: (x: number, y: number) => number[]): Promise<Uint8Array> {
  const colors = Array.from({ length: side * side }, (_, i) => colorAt(i % side, i / side | 0));
  return encodePng(
    { width: side, height: side, pixels: Uint8Array.from(colors.flat()) },
    undefined,
  );
}

function svgOf(file: Uint8Array, attributes: string, around = "<g>"): string {
  return '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="60">' +
    `${around}<image ${attributes} href="data:image/png;base64,${file.toBase64()}"/></g></svg>`;
}

async function paint(svg: string): Promise<Picture & { messages: string[] }> {
  const messages: string[] = [];
  const png = await svg2png(svg, { onWarning: ({ message }) => messages.push(message) });
  return { ...readPng(png), messages };
}

const squares = (x: number, y: number): number[] => (x + y) % 2 ? RED : BLUE;

Deno.test("pictures: a WebP is drawn, with its alpha", async () => {
  const { at, messages } = await paint(svgOf(WEBP, ""));
  assertEquals([at(0, 0), at(1, 0), at(2, 0), messages], [RED, [0, 0, 255, 128], CLEAR, []]);
  assert((await paint(svgOf(WEBP.slice(0, 30), ""))).messages[0]!.includes("cannot be decoded"));
});

Deno.test("pictures: a side that is not given follows from the other", async () => {
  const boxes = {
    "": [0, 0, 16, 8],
    'width="40"': [0, 0, 40, 20],
    'height="50%" width="auto"': [0, 0, 60, 30],
    'style="width:auto;height:4px"': [0, 0, 8, 4],
  };
  for (const [attributes, box] of Object.entries(boxes)) {
    assertEquals(inkBox(await paint(svgOf(JPEG, attributes))), box, attributes);
  }
});

Deno.test("pictures: a photo is turned as its Exif data says", async () => {
  const redAt = { 1: [3, 3], 3: [12, 3], 6: [3, 3], 8: [3, 12] };
  for (const [orientation, [x, y]] of Object.entries(redAt)) {
    const tiff = uint32s(0x4d4d002a, 8, 0x10112, 0x30000, 0x10000 + Number(orientation), 0, 0);
    const exif = concat([
      Uint8Array.of(0xff, 0xe1, 0, 36),
      new TextEncoder().encode("Exif\0\0"),
      tiff,
    ]);
    const picture = await paint(svgOf(concat([JPEG.subarray(0, 2), exif, JPEG.subarray(2)]), ""));
    assertEquals(inkBox(picture).slice(2), Number(orientation) < 5 ? [16, 8] : [8, 16]);
    assertNear(picture.at(x!, y!), RED, 8);
  }
});

Deno.test("pictures: at its own size a picture keeps every pixel, however it is turned", async () => {
  const file = await pngOf(30, squares);
  for (
    const turn of ["", "rotate(90 25 25)", "matrix(-1 0 0 1 50 0)", "scale(0.37) scale(2.7027027)"]
  ) {
    const { at } = await paint(svgOf(file, 'x="10" y="10"', `<g transform="${turn}">`));
    const row = Array.from({ length: 32 }, (_, i) => at(9 + i, 20).join());
    assertEquals(new Set(row.filter((_, i) => i % 2 && i < 31)).size, 1);
    assertEquals(new Set(row), new Set([CLEAR, RED, BLUE].map(String)));
  }
});

Deno.test("pictures: a dithered picture shrinks to an even tone, with soft edges", async () => {
  const { at } = await paint(svgOf(await pngOf(300, squares), 'x="0.5" width="31.3"'));
  for (let x = 1; x < 31; x++) assertNear(at(x, x), [128, 0, 128, 255], 4);
  assertNear([at(0, 5)[3]!, at(31, 5)[3]!, at(32, 5)[3]!], [128, 204, 0], 2);
});

Deno.test("pictures: a picture that we scale lands where the rasteriser would put it", async () => {
  const file = await pngOf(40, (x, y) => [6 * x, 6 * y, 0, 255]);
  const clip = '<clipPath id="c"><circle cx="30" cy="30" r="20"/></clipPath>';
  const cases = [
    ['x="3" y="7" width="50" height="20"'],
    ['x="3" y="7" width="50" height="20" preserveAspectRatio="xMinYMax slice"'],
    ['x="-70" y="-9" width="150" height="90" preserveAspectRatio="none"'],
    ['width="15" height="15" transform="rotate(-90 20 20)"', '<g transform="scale(1.5)">'],
    ['width="30" height="30" transform="rotate(30) skewX(10)"', '<g transform="translate(25 4)">'],
    ['width="55" height="55" clip-path="url(#c)"', `<g opacity="0.8">${clip}`],
    ['width="55" height="55" transform="rotate(9)" clip-path="url(#c)"', `<g>${clip}`],
  ] as const;
  for (const [attributes, around] of cases) {
    const svg = svgOf(file, attributes, around);
    const plain = await encodePng(
      { width: 60, height: 60, pixels: await render(svg, []) },
      undefined,
    );
    assert(differingShare(await paint(svg), readPng(plain), 12) < 0.05, attributes);
    assertNear(inkBox(await paint(svg)), inkBox(readPng(plain)), 1);
  }
});

Deno.test("pictures: each kind of PNG is decoded as the rasteriser decodes it", async () => {
  const noise = (length: number): Uint8Array =>
    Uint8Array.from({ length }, (_, i) => Math.imul(i >> 1, 0x9e3779b1) >>> 24);
  const palette = [chunk("PLTE", noise(768)), chunk("tRNS", noise(100))];
  const kinds = [[0, 1, 1], [0, 4, 1], [0, 8, 1], [2, 8, 3], [3, 8, 1], [4, 8, 2], [6, 8, 4], [
    2,
    16,
    3,
  ]];
  for (const [type, depth, channels] of kinds as [number, number, number][]) {
    const rowBytes = 1 + 16 * channels * depth / 8;
    const rows = noise(15 * rowBytes).map((byte, i) => i % rowBytes ? byte : i / rowBytes % 5);
    const file = concat([
      SIGNATURE,
      chunk("IHDR", uint32s(16, 15), Uint8Array.of(depth, type, 0, 0, 0)),
      ...type === 3 ? palette : [],
      chunk("IDAT", deflateSync(rows)),
      chunk("IEND"),
    ]);
    const svg = svgOf(file, 'image-rendering="optimizeSpeed"').replace(
      '"60" height="60"',
      '"16" height="15"',
    );
    assertNear([...(await decodePng(file)).pixels], [...await render(svg, [])], 1);
  }
});

Deno.test("pictures: a PNG that is damaged inside gets a warning", async () => {
  const file = (await pngOf(30, squares)).fill(255, 45, 55);
  assertEquals((await paint(svgOf(file, ""))).messages, ["A picture of 30 x 30 pixels is damaged"]);
});
