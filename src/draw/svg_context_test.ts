import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { gunzipSync } from "node:zlib";
import { ConversionError } from "../base/errors.ts";
import { SvgContext } from "../entries/draw.ts";
import { readSvg } from "../svg/document/read_svg.ts";
import { textContent } from "../svg/document/element.ts";
import { readLayerData } from "../svg/writer/layer_data.ts";
import { BLUE, CLEAR, inkBox, pictureOf, pixelsOf, RED } from "../testing/drawn.ts";
import { assertNear } from "../testing/projects.ts";
import { encodePng } from "../png/encode_png.ts";

const red = { fillColor: "red" };
const stops = [{ offset: 0, color: "red" }, { offset: 1, color: "blue" }];

Deno.test("draw: a page has its true size in each unit", async () => {
  for (const [unit, width] of [["px", 96], ["mm", 25.4], ["in", 1]] as const) {
    const context = new SvgContext(width, width / 2, { unit });
    context.drawRect(0, 0, width / 4, width / 4, red);
    const picture = await pictureOf(context);
    assertEquals([picture.width, picture.height, ...inkBox(picture)], [96, 48, 0, 0, 24, 24]);
  }
});

Deno.test("draw: the outline of a box with no height is a line", async () => {
  const context = new SvgContext(20, 20);
  context.drawRect(2, 5, 10, 0, { lineWidth: 2 });
  context.drawEllipse({ x: 15, y: 8, width: 0, height: 4 }, { lineWidth: 2 });
  assertEquals(inkBox(await pictureOf(context)), [2, 4, 16, 12]);
});

Deno.test("draw: the bytes hold the same SVG, plain or compressed", () => {
  const context = new SvgContext(10, 10, { title: "Tür" });
  const decode = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
  assertEquals(decode(context.toBytes()), context.toSvg());
  assertEquals(decode(gunzipSync(context.toBytes({ compressed: true }))), context.toSvg());
});

Deno.test("draw: crisp edges have no soft pixels", async () => {
  const picture = await pixelsOf((context) => {
    context.shapeRendering = "crispEdges";
    context.drawEllipse({ x: 5, y: 5, width: 90, height: 70 }, red);
  });
  assertEquals(new Set(picture.data), new Set([0, 255]));
});

Deno.test("draw: each shape covers its place", async () => {
  const corners = [[10, 20], [60, 20], { x: 60, y: 50 }] as const;
  const shapes: ((context: SvgContext) => void)[] = [
    (context) => context.drawRect(10, 20, 50, 30, red),
    (context) => context.drawEllipse({ x: 10, y: 20, width: 50, height: 30 }, red),
    (context) => context.drawLine(10, 35, 60, 35, { lineColor: "red", lineWidth: 30 }),
    (context) => context.drawPolygon(corners, red),
    (context) => context.drawPath("m10 20h50v30z", red),
  ];
  for (const draw of shapes) {
    const picture = await pixelsOf(draw);
    assertNear(inkBox(picture), [10, 20, 60, 50], 1);
    assertEquals(picture.at(45, 30), RED);
  }
  const open = await pixelsOf((context) => context.drawPolyline(corners, { lineWidth: 2 }));
  assertEquals([open.at(30, 20)[3], open.at(35, 35)[3]], [255, 0]);
});

Deno.test("draw: a radius rounds a polygon as it does a rectangle", async () => {
  const style = { ...red, radius: 20 };
  const pictures = [
    await pixelsOf((context) => context.drawRect(0, 0, 80, 80, style)),
    await pixelsOf((context) => context.drawPolygon([[0, 0], [0, 80], [80, 80], [80, 0]], style)),
  ];
  for (const { at } of pictures) {
    assertEquals([at(4, 4), at(7, 7), at(75, 75), at(72, 72)], [CLEAR, RED, CLEAR, RED]);
  }
});

Deno.test("draw: gradients run through their stops", async () => {
  const linear = await pixelsOf((context) =>
    context.drawRect(0, 0, 100, 100, { fillBrush: { type: "linear", stops, end: [0, 1] } })
  );
  assertNear([...linear.at(90, 0), ...linear.at(9, 50)], [...RED, 127, 0, 128, 255], 3);
  const radial = await pixelsOf((context) =>
    context.drawRect(0, 0, 100, 100, { fillBrush: { type: "radial", stops } })
  );
  assertNear([...radial.at(50, 50), ...radial.at(1, 1)], [...RED, ...BLUE], 5);
});

Deno.test("draw: a hatch has lines at its spacing", async () => {
  const hatch = { angle: 0, spacing: 10, lineWidth: 2, color: "red", backColor: "blue" };
  for (const cross of [false, true]) {
    const { at } = await pixelsOf((context) =>
      context.drawRect(0, 0, 100, 100, { fillBrush: { type: "hatch", ...hatch, cross } })
    );
    assertEquals([at(1, 15), at(1, 20), at(15, 20)], [RED, BLUE, cross ? RED : BLUE]);
  }
});

Deno.test("draw: dashes, caps, joins and opacity show", async () => {
  const { at } = await pixelsOf((context) => {
    context.drawLine(0, 5, 100, 5, { lineWidth: 2, lineDash: "dash" });
    context.drawLine(0, 15, 100, 15, { lineWidth: 2, lineDash: [3, 20] });
    context.drawLine(10, 30, 20, 30, { lineWidth: 10, lineCap: "square", opacity: 0.2 });
    context.drawRect(20, 60, 20, 20, { lineWidth: 20 });
    context.drawRect(70, 60, 20, 20, { lineWidth: 20, lineJoin: "bevel" });
  });
  const alphas = (y: number, xs: number[]): number[] => xs.map((x) => at(x, y)[3]!);
  assertEquals(alphas(5, [7, 8, 11, 12]), [255, 0, 0, 255]);
  assertEquals(alphas(15, [2, 3, 22, 23]), [255, 0, 0, 255]);
  assertEquals(alphas(26, [4, 5]), [0, 51]);
  assertEquals(alphas(51, [11, 61]), [255, 0]);
});

Deno.test("draw: each transform acts in the current space", async () => {
  const boxAfter = async (change: (context: SvgContext) => void): Promise<number[]> =>
    inkBox(
      await pixelsOf((context) => {
        context.translate(50, 20);
        context.rotate(90);
        change(context);
        context.drawRect(0, 0, 10, 4, red);
      }),
    );
  assertEquals(await boxAfter(() => {}), [46, 20, 50, 30]);
  assertEquals(await boxAfter((context) => context.translate(30, 0)), [46, 50, 50, 60]);
  assertEquals(await boxAfter((context) => context.scale(3, -2)), [50, 20, 58, 50]);
  assertEquals(await boxAfter((context) => context.resetTransform()), [0, 0, 10, 4]);
  const restored = await boxAfter((context) => {
    context.save();
    context.scale(2);
    context.restore();
  });
  assertEquals(restored, [46, 20, 50, 30]);
});

Deno.test("draw: a picture keeps its proportions unless it is stretched", async () => {
  const pixels = Uint8Array.from([...RED, ...RED]);
  const png = await encodePng({ width: 2, height: 1, pixels }, undefined);
  const room = { x: 10, y: 10, width: 40, height: 40 };
  const boxOf = async (...rest: [object, object?]): Promise<number[]> =>
    inkBox(await pixelsOf((context) => context.drawImage(png, ...rest as [typeof room])));
  assertEquals(await boxOf({ x: 10, y: 10 }), [10, 10, 12, 11]);
  assertEquals(await boxOf({ x: 10, y: 10, height: 20 }), [10, 10, 50, 30]);
  assertEquals(await boxOf(room), [10, 20, 50, 40]);
  assertEquals(await boxOf(room, { stretch: true }), [10, 10, 50, 50]);
});

Deno.test("draw: layers carry their settings, and give shapes their look", async () => {
  const context = new SvgContext(100, 100);
  for (const x of [10, 60]) {
    context.pushLayer({ name: "Engrave", mode: "fill", speed: 300, power: 20, color: "blue" });
    context.drawRect(x, 10, 20, 20);
    context.popLayer();
    context.pushLayer({ name: "Cut", speed: 8, power: 90, passes: 2, color: "red" });
    context.drawRect(x + 0.5, 50.5, 20, 20);
    context.popGroup();
  }
  const { at } = await pictureOf(context);
  assertEquals([at(20, 20), at(70, 20), at(70, 50), at(70, 60)], [BLUE, BLUE, RED, CLEAR]);
  const { elements } = await readSvg(context.toSvg(), () => {});
  const layers = elements.flatMap(({ notes }) => readLayerData((name) => notes?.[name]) ?? []);
  assertEquals(
    layers.map((l) => [l.index, l.mode, l.speedMmPerSecond, l.powerPercent, l.passes, l.priority]),
    [[1, "fill", 300, 20, 1, 0], [2, "line", 8, 90, 2, 1]],
  );
});

Deno.test("draw: text, names and ids stay text", async () => {
  const words = `"'><script>alert(1)</script>&amp;]]>`;
  const context = new SvgContext(10, 10, { title: words });
  context.pushLayer({ name: words });
  context.pushGroup(words);
  context.drawText(words, 0, 0, { fontFamily: words });
  context.popGroup();
  context.popLayer();
  const { elements } = await readSvg(context.toSvg(), () => {});
  assertEquals(elements.map(({ name }) => name), ["svg", "title", "g", "g", "text"]);
  const [, title, layer, group, text] = elements;
  assertEquals(
    [
      textContent(title!),
      layer!.notes!["inkscape:label"],
      group!.attributes.id,
      textContent(text!),
    ],
    [words, words, words, words],
  );
});

Deno.test("draw: a bad value throws at the call, names itself, and draws nothing", () => {
  const bad = <T>(value: unknown): T => value as T;
  const calls: [string, (context: SvgContext) => unknown][] = [
    ["width 0", () => new SvgContext(0, 1)],
    ['unit "cm"', () => new SvgContext(1, 1, bad({ unit: "cm" }))],
    ["fonts", () => new SvgContext(1, 1, bad({ fonts: Promise.resolve() }))],
    ["shapeRendering", (context) => context.shapeRendering = bad("sharp")],
    ["x NaN", (context) => context.drawRect(NaN, 0, 1, 1)],
    ['y "1"', (context) => context.drawRect(0, bad("1"), 1, 1)],
    ["height -1", (context) => context.drawEllipse({ x: 0, y: 0, width: 1, height: -1 })],
    ['"redd"', (context) => context.drawRect(0, 0, 1, 1, { fillColor: "redd" })],
    ["lineColor", (context) => context.drawRect(0, 0, 1, 1, { lineColor: 'red" onload="' })],
    ["fillcolor", (context) => context.drawRect(0, 0, 1, 1, bad({ fillcolor: "red" }))],
    ["opacity 2", (context) => context.drawLine(0, 0, 1, 1, { opacity: 2 })],
    ["lineDash", (context) => context.drawLine(0, 0, 1, 1, { lineDash: [1, -1] })],
    ["points[2].y", (context) => context.drawPolygon([[0, 0], [1, 1], [2, Infinity]])],
    ['"L1 NaN"', (context) => context.drawPath("M0 0L1 NaN")],
    ["picture", (context) => context.drawImage(new Uint8Array(30), { x: 0, y: 0 })],
    ["x NaN", (context) => context.drawSvg("<svg/>", { x: NaN, y: 0 })],
    ["fontSize 0", (context) => context.drawText("a", 0, 0, { fontSize: 0 })],
    ['"redd"', (context) => context.drawText("", 0, 0, { fillColor: "redd" })],
    ["loadFonts", (context) => context.measureText("a")],
    ["argument 2 of rotate", (context) => Reflect.apply(context.rotate, context, [90, 5, 5])],
    [
      "argument 4 of drawLayout",
      (context) =>
        Reflect.apply(context.drawLayout, context, [{ runs: [] }, 0, 0, { maxWidth: 9 }]),
    ],
    ["an array as the layout", (context) => context.drawLayout(bad([{ text: "a" }]), 0, 0)],
    ["lineColor", (context) => context.drawLine(0, 0, 1, 1, red)],
    ["[x, y]", (context) => context.drawPolygon(bad([0, 0, 1, 1, 2, 0]))],
    [
      "end.x 30",
      (context) =>
        context.drawRect(0, 0, 30, 9, { fillBrush: { type: "linear", stops, end: [30, 0] } }),
    ],
    [
      "rising order",
      (context) =>
        context.drawRect(0, 0, 1, 1, { fillBrush: { type: "radial", stops: stops.toReversed() } }),
    ],
    ["degrees", (context) => context.rotate(Infinity)],
    ["scale 0", (context) => context.scale(0)],
    ["none is saved", (context) => context.restore()],
    ["none is open", (context) => context.popGroup()],
    ["none is open", (context) => context.popLayer()],
    ["power 101", (context) => context.pushLayer({ name: "Cut", power: 101 })],
  ];
  for (const [named, call] of calls) {
    const context = new SvgContext(10, 10);
    const empty = context.toSvg();
    assertThrows(() => call(context), ConversionError, named);
    assertEquals(context.toSvg(), empty);
  }
});

Deno.test("draw: groups must balance, and ids and layers' settings must not clash", () => {
  const context = new SvgContext(10, 10);
  context.pushGroup("lid");
  assertThrows(() => context.toSvg(), ConversionError, 'the group "lid" is still open');
  assertThrows(() => context.pushLayer({ name: "Cut" }), ConversionError, "still open");
  assertThrows(() => context.pushGroup("lid"), ConversionError, "no other element");
  context.popGroup();
  context.pushLayer({ name: "Cut", power: 50 });
  context.popLayer();
  assertThrows(() => context.pushLayer({ name: "Cut", power: 60 }), ConversionError, "(50)");
  assertStringIncludes(context.toSvg(), '<g id="lid">');
  assert(!context.toSvg().includes("60"));
});
