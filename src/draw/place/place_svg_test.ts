import { assert, assertEquals, assertRejects, assertThrows } from "@std/assert";
import { ConversionError } from "../../base/errors.ts";
import { type DrawSvgOptions, type Placement, SvgContext } from "../../entries/draw.ts";
import { svgToDrawing } from "../../entries/svg.ts";
import { BLUE, inkBox, pixelsOf, RED } from "../../testing/drawn.ts";
import { assertNear } from "../../testing/projects.ts";

/** A page of 40 x 20 px, with a square of 10 px at (10, 5). */
const SQUARE = '<svg width="40" height="20" viewBox="100 100 8 4">' +
  '<rect x="102" y="101" width="2" height="2"/></svg>';

async function boxOf(svg: string, place: Placement, options?: DrawSvgOptions): Promise<number[]> {
  return inkBox(await pixelsOf((context) => context.drawSvg(svg, place, options)));
}

Deno.test("drawSvg: places an SVG by its page or its content, or fits it", async () => {
  const corner = { x: 10, y: 20 };
  const room = { ...corner, width: 80, height: 60 };
  assertEquals(await boxOf(SQUARE, corner), [20, 25, 30, 35]);
  assertEquals(await boxOf(SQUARE, corner, { fit: "content" }), [10, 20, 20, 30]);
  assertEquals(await boxOf(SQUARE, room), [30, 40, 50, 60]);
  assertEquals(await boxOf(SQUARE, room, { stretch: true }), [30, 35, 50, 65]);
  assertEquals(await boxOf(SQUARE, room, { fit: "content" }), [20, 20, 80, 80]);
});

Deno.test("drawSvg: content is fitted exactly, and not to the nearest pixel", async () => {
  const context = new SvgContext(1000, 1000, { unit: "mm" });
  const svg = '<svg viewBox="0 0 9 9"><rect x="1.2345" y="2.001" width="3.333" height="1"/></svg>';
  await context.drawSvg(svg, { x: 0, y: 0, width: 999.9 }, { fit: "content", clip: false });
  const matrix = /matrix\(([^)]*)/.exec(context.toSvg())![1]!.split(" ").map(Number);
  assertNear(matrix, [300, 0, 0, 300, -370.35, -600.3], 0.002);
});

Deno.test("drawSvg: keeps its true size in another unit", async () => {
  const picture = await pixelsOf(
    (context) => context.drawSvg(SQUARE, { x: 25.4, y: 0 }),
    { unit: "mm" },
  );
  assertEquals(inkBox(picture), [106, 5, 116, 15]);
});

Deno.test("drawSvg: its page bounds it, and gives percentages their meaning", async () => {
  const svg = '<svg width="20" height="20"><rect width="200%" height="50%"/></svg>';
  assertEquals(await boxOf(svg, { x: 10, y: 10 }), [10, 10, 30, 20]);
  assertEquals(await boxOf(svg, { x: 10, y: 10 }, { clip: false }), [10, 10, 50, 20]);
});

Deno.test("drawSvg: styles and ids reach nothing else, nor a layer's paint into it", async () => {
  const painted = (color: string): string =>
    `<svg viewBox="0 0 10 10"><style>rect { fill: url("#a") }</style><defs><rect id="b" width="9"
    height="9"/></defs><linearGradient id="a"><stop stop-color="${color}"/></linearGradient>
    <use href="#b"/></svg>`;
  const { at } = await pixelsOf(async (context) => {
    await context.drawSvg(painted("red"));
    await context.drawSvg(painted("blue"), { x: 20, y: 0 });
    context.drawRect(40, 0, 9, 9, { fillColor: "blue" });
    context.pushLayer({ name: "Cut", color: "red" });
    await context.drawSvg(SQUARE, { x: 0, y: 50 });
    context.popLayer();
  });
  assertEquals([at(5, 5), at(25, 5), at(45, 5), at(15, 60)], [RED, BLUE, BLUE, [0, 0, 0, 255]]);
});

Deno.test("drawSvg: its layers keep their settings, under numbers of their own", async () => {
  const drawOn = (context: SvgContext, name: string, power: number): void => {
    context.pushLayer({ name, power });
    context.drawRect(1, 1, 5, 5);
    context.popLayer();
  };
  const part = new SvgContext(10, 10, { unit: "mm" });
  drawOn(part, "Part", 20);
  const sheet = new SvgContext(50, 50, { unit: "mm" });
  drawOn(sheet, "First", 10);
  for (const x of [10, 20]) await sheet.drawSvg(part.toSvg(), { x, y: 0 });
  drawOn(sheet, "Last", 30);
  const { layers, bounds } = await svgToDrawing(sheet.toSvg());
  assertEquals(
    layers.map((layer) => [layer.name, layer.powerPercent, layer.priority, layer.shapes.length]),
    [["First", 10, 0, 1], ["Part", 20, 1, 2], ["Last", 30, 2, 1]],
  );
  assertEquals(new Set(layers.map(({ index }) => index)).size, 3);
  assertNear(Object.values(bounds), [1, 1, 26, 6], 1e-4);
});

Deno.test("drawSvg: a label in HTML is kept", async () => {
  const label = '<div xmlns="http://www.w3.org/1999/xhtml" style="font-size:30px"><b>H</b></div>';
  const svg =
    `<svg width="50" height="50"><foreignObject width="50" height="50">${label}</foreignObject></svg>`;
  assertNear(await boxOf(svg, { x: 40, y: 40 }), [42, 46, 60, 67], 2);
});

Deno.test("drawSvg: takes its order and its space at the call", async () => {
  const { at } = await pixelsOf(async (context) => {
    context.translate(50, 0);
    const placed = context.drawSvg(SQUARE);
    context.resetTransform();
    context.drawRect(60, 5, 5, 10, { fillColor: "red" });
    assertThrows(() => context.toSvg(), ConversionError, "not awaited");
    await placed;
  });
  assertEquals([at(62, 10), at(67, 10)], [RED, [0, 0, 0, 255]]);
});

Deno.test("drawSvg: nothing that runs or loads is copied, and losses are told", async () => {
  const codes: string[] = [];
  const context = new SvgContext(10, 10, { onWarning: ({ code }) => codes.push(code) });
  await context.drawSvg(`<svg viewBox="0 0 9 9" onload="run()"><script>run()</script>
    <a href="javascript:run()"><rect onclick="run()"><set attributeName="x" to="run"/></rect></a>
    <image href="run.png" style="cursor:url(run.cur)"/>
    <foreignObject><a href="run" onclick="run()"><script>run()</script></a></foreignObject></svg>`);
  assert(!context.toSvg().includes("run"));
  assertEquals(codes, ["missing-picture", "not-kept"]);
});

Deno.test("drawSvg: a file that cannot be placed is refused, and leaves the page usable", async () => {
  const context = new SvgContext(10, 10);
  const empty = context.toSvg();
  await assertRejects(() => context.drawSvg("no SVG"), ConversionError, "as an SVG");
  await assertRejects(() => context.drawSvg("<svg/>"), ConversionError, "by its content");
  assertEquals(context.toSvg(), empty);
});
