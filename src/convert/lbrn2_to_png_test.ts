import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { encode } from "fast-png";
import { parseLbrn2 } from "../../mod.ts";
import { readPng } from "../testing/pictures.ts";
import { assertNear, fixture, path, project, rect, shape } from "../testing/projects.ts";
import { lbrn2ToPng } from "../entries/png.ts";

const paint = async (content, options) =>
  readPng(await lbrn2ToPng(parseLbrn2(project(content)), options));

Deno.test("lbrn2ToPng: 1024 px on the long side, with the true resolution", async () => {
  const { width, height, pixelsPerMetre } = await paint(rect({ W: 250, H: 1000 }));
  assertEquals([width, height, pixelsPerMetre], [257, 1024, 1023]);
  assertAlmostEquals((await paint(rect(), { dpi: 254 })).pixelsPerMetre, 10_000, 1);
  assertEquals((await paint(rect(), { dpi: 254 })).width, 101);
});

Deno.test("lbrn2ToPng: the lines on all four edges are a whole pixel wide", async () => {
  for (const options of [{}, { width: 50 }, { dpi: 10 }, { width: 90, height: 200 }]) {
    const picture = await paint(rect({ W: 900, H: 413 }), options), { width, height } = picture;
    const ink = (count, at) =>
      Array.from({ length: Math.floor(count / 2) }, (_, i) => at(i)[3] / 255);
    const sides = [
      ink(width, (i) => picture.at(i, height / 2)),
      ink(width, (i) => picture.at(width - 1 - i, height / 2)),
      ink(height, (i) => picture.at(width / 2, i)),
      ink(height, (i) => picture.at(width / 2, height - 1 - i)),
    ];
    assertNear(sides.map((side) => side.reduce((a, b) => a + b)), [1, 1, 1, 1], 0.05);
  }
});

Deno.test("lbrn2ToPng: a flat drawing and an empty one give a picture", async () => {
  assert((await paint(path("V0 0V90 0", "LineOpen"))).data.some((value) => value > 100));
  assertEquals((await paint("")).data.some(Boolean), false);
});

Deno.test("lbrn2ToPng: a bitmap keeps its transparency", async () => {
  const png = encode({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 128) });
  const Data = btoa(String.fromCharCode(...png));
  assertNear((await paint(shape("Bitmap", { W: 9, H: 9, Data }), { width: 9 })).at(4, 4), [
    255,
    0,
    0,
    128,
  ], 1);
});

Deno.test("lbrn2ToPng: sets text with no fonts given", async () => {
  const codes = [], onWarning = ({ code }) => codes.push(code);
  const png = await lbrn2ToPng(parseLbrn2(fixture("text_without_outline")), { onWarning });
  assert(!codes.includes("text-not-outlined") && readPng(png).data.some(Boolean));
});
