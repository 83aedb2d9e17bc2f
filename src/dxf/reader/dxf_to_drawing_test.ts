import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { ConversionError } from "../../base/errors.ts";
import { loadFonts } from "../../fonts/load_fonts.ts";
import { evenOddArea } from "../../geometry/area.ts";
import { block, dxf, points, polylinesOf, read } from "../../testing/dxfs.ts";
import { assertNear, testFile } from "../../testing/projects.ts";

const LINE = "0 LINE 10 0 20 0 11 2 21 1 ";
const MIRRORED = "210 0 220 0 230 -1";
const fonts = await loadFonts([], { systemFonts: false });

const boxOf = async (entities, sections) => (await read(dxf(entities, sections), { fonts })).box;
const verbsOf = ({ shapes }) => shapes.map(({ verbs }) => verbs.join(""));
const square = (x, y, side) => points(10, x, y, x + side, y, x + side, y + side, x, y + side);
const loop = (vertices, flags = 3) => `92 ${flags} 72 0 73 1 93 4 ${vertices} 97 0 `;
const hatch = (loops, style = 0) => `0 HATCH 10 0 20 0 70 1 ${loops} 75 ${style} 98 1 10 99 20 99 `;
const numbers = (code, ...values) => values.map((value) => `${code} ${value}`).join(" ");

function assertOnCircle({ shapes }, radius) {
  const line = polylinesOf(shapes).flat();
  assert(line.length > 20);
  for (let i = 0; i < line.length; i += 2) {
    assertAlmostEquals(Math.hypot(line[i], line[i + 1]), radius, 0.002);
  }
}

Deno.test("loose_lines_no_units: the unit is a guess until it is given, and ends are joined", async () => {
  const file = testFile("loose_lines_no_units.dxf");
  const guessed = await read(file);
  assertNear(guessed.box, [0, 0, 2, 1]);
  assertEquals(guessed.codes, ["guessed-unit"]);
  assertMatch(guessed.warnings[0].message, /is mm.* 2 x 1 mm/);
  const settled = await read(file, { units: "in", join: 0.05 });
  assertNear(settled.box, [0, 0, 50.8, 25.4]);
  assertEquals([verbsOf(settled), settled.codes], [["MLLLZ"], []]);
  assertEquals(verbsOf(await read(file, { units: "in" })), ["MLLLL"]);
  assertEquals((await read(file, { join: 0 })).shapes.length, 4);
});

Deno.test("units: stated ones count, the option wins, and guesses and odd sizes are named", async () => {
  const inUnit = (code, options) => read(dxf(LINE, { header: `9 $INSUNITS 70 ${code}` }), options);
  for (const [code, mm] of [[1, 25.4], [2, 304.8], [4, 1], [5, 10], [6, 1000], [9, 0.0254]]) {
    const { box, codes } = await inUnit(code);
    assertNear(box, [0, 0, 2 * mm, mm]);
    assertEquals(codes, []);
  }
  assertNear((await inUnit(6, { units: "pt" })).box, [0, 0, 25.4 / 36, 25.4 / 72]);
  for (const code of [0, 99, "x"]) assertEquals((await inUnit(code)).codes, ["guessed-unit"]);
  assertMatch((await inUnit(7)).warnings[0].message, /kilometres.* 2000000 x 1000000 mm/);

  const header = "9 $MEASUREMENT 70 0";
  assertMatch((await read(dxf(LINE, { header }))).warnings[0].message, /is in .* 50.8 x 25.4 mm/);
  assertNear(await boxOf("0 CIRCLE 10 50 20 50 40 50", { header }), [0, 0, 100, 100]);
  await assertRejects(() => inUnit(4, { units: "ft" }), ConversionError, "units");
});

Deno.test("arcs run anticlockwise, and circles and upright ellipses stay what they are", async () => {
  assertNear(await boxOf("0 ARC 10 0 20 0 40 10 50 270 51 90"), [0, -10, 10, 10], 0.002);
  assertNear(await boxOf("0 ARC 10 0 20 0 40 10 50 90 51 -180"), [-10, 0, 0, 10], 0.002);
  const { shapes } = await read(dxf(`0 CIRCLE 10 1 20 2 40 3  0 ARC 10 1 20 2 40 3 50 0 51 360
    0 ELLIPSE 10 1 20 2 11 0 21 4 40 0.5 41 0 42 6.283185`));
  assertEquals(shapes.map(({ cx, cy, rx, ry }) => [cx, cy, rx, ry]), [
    [1, -2, 3, 3],
    [1, -2, 3, 3],
    [1, -2, 2, 4],
  ]);
  const quarter = `0 ELLIPSE 10 0 20 0 11 0 21 4 40 0.5 41 0 42 ${Math.PI / 2}`;
  assertNear(await boxOf(quarter), [-2, 0, 0, 4], 0.002);
  assertNear(await boxOf(`${quarter} ${MIRRORED}`), [0, 0, 2, 4], 0.002);
});

Deno.test("polylines have bulges, close, and leave out a smoothed one's frame", async () => {
  const light = await read(dxf("0 LWPOLYLINE 90 2 70 1 10 0 20 0 10 10 20 0 42 1"));
  assertNear(light.box, [0, 0, 10, 5], 0.002);
  assertMatch(verbsOf(light)[0], /^MLC+Z$/);
  const heavy = `0 POLYLINE 10 0 20 0 70 4  0 VERTEX 10 0 20 0 42 1  0 VERTEX 10 50 20 50 70 16
    0 VERTEX 10 10 20 0  0 SEQEND`;
  assertNear(await boxOf(heavy), [0, -5, 10, 0], 0.002);
});

Deno.test("curves are true at any size, in a block that scales them too", async () => {
  for (const r of [0.05, 3, 900, 2e6]) {
    const w = Math.SQRT1_2;
    const circles = (r) => [
      `0 ARC 10 0 20 0 40 ${r} 50 17 51 301`,
      `0 LWPOLYLINE 70 1 10 ${r} 20 0 42 1 10 ${-r} 20 0 42 1`,
      `0 ELLIPSE 10 0 20 0 11 ${0.6 * r} 21 ${0.8 * r} 40 1 41 1 42 5`,
      `0 SPLINE 71 2 ${numbers(40, 0, 0, 0, 1, 1, 2, 2, 2)} ${numbers(41, 1, w, 1, w, 1)}
        ${points(10, r, 0, r, r, 0, r, -r, r, -r, 0)}`,
    ];
    for (const entity of circles(r)) assertOnCircle(await read(dxf(entity)), r);
    const blocks = block("A", circles(1).join(" "));
    assertOnCircle(await read(dxf(`0 INSERT 2 A 41 ${r} 42 ${-r} 50 33`, { blocks })), r);
  }
});

Deno.test("splines: cubic ones are exact, and higher degrees follow their curve", async () => {
  const knots = numbers(40, 0, 0, 0, 0, 1, 2, 2, 2, 2);
  const { shapes } = await read(
    dxf(`0 SPLINE 71 3 ${knots} ${points(10, 0, 0, 0, 8, 8, 8, 16, 8, 16, 0)}`),
  );
  assertNear(shapes[0].points, [0, 0, 0, -8, 4, -8, 8, -8, 12, -8, 16, -8, 16, 0]);

  // These controls of degree 5 give x = 100 t and y = 100 t^5.
  const controls = points(10, 0, 0, 20, 0, 40, 0, 60, 0, 80, 0, 100, 100);
  const [line] = polylinesOf((await read(dxf(`0 SPLINE 71 5 ${controls}`))).shapes);
  for (let i = 0; i < line.length; i += 2) {
    assertAlmostEquals(-line[i + 1], 100 * (line[i] / 100) ** 5, 0.005);
  }
});

Deno.test("a periodic spline is the same closed curve however it is stored", async () => {
  const corners = [0, 0, 6, 0, 6, 6, 0, 6];
  const upTo = (count) => numbers(40, ...Array(count).keys());
  for (
    const stored of [
      `${upTo(11)} ${points(10, ...corners, ...corners.slice(0, 6))}`,
      `${upTo(5)} ${points(10, ...corners)}`,
      points(10, ...corners),
    ]
  ) {
    const drawing = await read(dxf(`0 SPLINE 70 11 71 3 ${stored}`));
    assertNear(drawing.box, [0.25, 0.25, 5.75, 5.75]);
    assertEquals(verbsOf(drawing), ["MCCCCZ"]);
  }
});

Deno.test("a spline by fit points goes through them, with its tangents or unbent ends", async () => {
  const pointsOf = async (more) =>
    (await read(dxf(`0 SPLINE 71 3 ${points(11, 0, 0, 3, 4, 6, 0)} ${more}`))).shapes[0].points;
  assertNear(await pointsOf(""), [0, 0, 1, -2, 2, -4, 3, -4, 4, -4, 5, -2, 6, 0]);
  const upright = await pointsOf("12 0 22 9 13 0 23 -1");
  assertNear([...upright.slice(2, 4), ...upright.slice(-4, -2)], [0, -5 / 3, 6, -5 / 3]);
  const closed = await read(dxf(`0 SPLINE 70 1 ${points(11, 2, 0, 0, 2, -2, 0, 0, -2)}`));
  assertNear(closed.shapes[0].points.slice(0, 8), [2, 0, 2, -1, 1, -2, 0, -2]);
  assertEquals(verbsOf(closed), ["MCCCCZ"]);
});

Deno.test("extrusions mirror flat entities but not lines, and a tilt is named", async () => {
  assertNear(await boxOf(`0 ARC 10 5 20 0 40 1 50 0 51 90 ${MIRRORED}`), [-6, 0, -5, 1], 0.002);
  assertNear(await boxOf(`0 LWPOLYLINE ${square(1, 1, 2)} ${MIRRORED}`), [-3, 1, -1, 3]);
  assertNear(await boxOf(LINE + MIRRORED), [0, 0, 2, 1]);
  const tilted = await read(dxf("0 CIRCLE 10 0 20 0 30 5 40 10 210 0 220 -0.6 230 0.8"));
  assertNear(tilted.box, [-10, -11, 10, 5]);
  assertEquals(tilted.codes, ["unsupported-feature"]);
  assertEquals((await read(dxf(`${LINE} 30 0 31 5`))).codes, ["unsupported-feature"]);
  assertEquals((await read(dxf(`${LINE} 30 5 31 5`))).codes, []);
});

Deno.test("blocks nest, mirror, turn and repeat about their base, and each copy is a group", async () => {
  const blocks = block("Part", "0 LINE 10 1 20 1 11 3 21 2", "10 1 20 1") +
    block("Outer", "0 INSERT 2 PART 10 10 20 0 41 -2");
  assertNear(await boxOf("0 INSERT 2 Outer", { blocks }), [6, 0, 10, 1]);
  assertNear(await boxOf("0 INSERT 2 Outer 10 1 20 0 50 90", { blocks }), [0, 6, 1, 10]);
  assertNear(await boxOf(`0 INSERT 2 Outer 10 1 20 0 ${MIRRORED}`, { blocks }), [-11, 0, -7, 1]);
  const grid = await read(dxf("0 INSERT 2 Part 41 2 50 90 70 3 71 2 44 10 45 5", { blocks }));
  assertNear(grid.box, [-6, 0, 0, 24]);
  assertEquals(new Set(grid.shapes.map(({ groups }) => `${groups}`)).size, 6);
});

Deno.test("blocks that loop or multiply are refused, and a missing one is named", async () => {
  const tenfold = Array.from(
    { length: 40 },
    (_, i) => block(`B${i}`, `0 INSERT 2 B${i + 1} `.repeat(10)),
  );
  for (
    const [insert, blocks, limit] of [
      ["", block("B0", "0 INSERT 2 B1") + block("B1", "0 INSERT 2 B0"), "100 blocks"],
      ["", tenfold.join("") + block("B40", LINE), "2,000,000 entities"],
      ["70 32767 71 32767 44 1 45 1", block("B0", ""), "2,000,000 entities"],
      ["70 999 44 1", block("B0", `0 TEXT 1 ${"x".repeat(999)}`), "200,000 characters"],
    ]
  ) {
    const file = dxf(`0 INSERT 2 B0 ${insert}`, { blocks });
    assertEquals((await assertRejects(() => read(file), ConversionError, limit)).code, "limit");
  }
  const { warnings, shapes } = await read(dxf(`0 INSERT 2 Gone ${LINE}`));
  assertStringIncludes(warnings[0].message, 'its block "Gone" is not in the file');
  assertEquals(shapes.length, 1);
});

Deno.test("colours come by layer, by block, by number and by RGB, and choose the index", async () => {
  const tables = "0 LAYER 2 Cut 62 1  0 LAYER 2 Mark 62 5";
  const blocks = block("A", `${LINE} 8 0  ${LINE} 8 Mark 62 0  ${LINE} 8 mark`);
  const entities = `0 INSERT 2 A 8 CUT 62 3  ${LINE} 8 Cut 62 30 420 ${0xff8000}  ${LINE} 62 7`;
  const { layers } = await read(dxf(entities, { tables, blocks }));
  assertEquals(layers.map(({ index, name, color }) => `${index} ${name} ${color}`), [
    "2 Cut #FF0000",
    "5 Cut #FF8000",
    "3 Mark #00FF00",
    "1 Mark #0000FF",
    "0 0 #000000",
  ]);
  assert(layers.every((layer) => layer.speedMmPerSecond === undefined && !layer.powerPercent));
});

Deno.test("layers that are off or frozen are hidden and not run, with a frozen block's parts", async () => {
  const tables = "0 LAYER 2 Off 62 -1  0 LAYER 2 Frozen 70 1 62 3  0 LAYER 2 Guide 62 4 290 0";
  const blocks = block("A", `${LINE} 8 Part`);
  const entities = `0 CIRCLE 8 Off 10 0 20 0 40 99  0 INSERT 2 A 8 Frozen  0 INSERT 2 A 8 Off
    ${LINE} 8 Guide  ${LINE} 60 1`;
  const { layers, box, codes } = await read(dxf(entities, { tables, blocks }));
  assertEquals(layers.map(({ name, visible, output }) => [name, visible, output]), [
    ["Off", false, false],
    ["Frozen", false, false],
    ["Part", true, true],
    ["Guide", true, false],
  ]);
  assertNear(box, [0, 0, 2, 1]);
  assertEquals(codes, ["annotation-skipped"]);
});

Deno.test("hatches are fills that run first, with holes, and do not cancel one another", async () => {
  const areaOf = async (entities) => evenOddArea((await read(dxf(entities))).shapes);
  const rings = loop(square(0, 0, 10)) + loop(square(1, 1, 8), 18) + loop(square(4, 4, 2), 2);
  assertAlmostEquals(await areaOf(hatch(rings)), 40);
  assertAlmostEquals(await areaOf(hatch(rings, 1)), 36);
  assertAlmostEquals(await areaOf(hatch(rings, 2)), 100);
  assertAlmostEquals(await areaOf(hatch(loop(square(0, 0, 2))) + hatch(loop(square(1, 1, 2)))), 7);
  assertAlmostEquals(await areaOf("0 SOLID 10 0 20 0 11 2 21 0 12 0 22 3 13 2 23 3"), 6);

  const modesOf = async (options) =>
    (await read(dxf(LINE + hatch(rings)), options)).layers
      .map(({ mode, priority, index }) => [mode, priority, index === 0]);
  assertEquals(await modesOf(), [["fill", 0, false], ["line", 1, true]]);
  assertEquals(await modesOf({ outlines: true }), [["line", 0, true]]);
});

Deno.test("a hatch's edges can be arcs either way round, ellipses, splines, and backwards", async () => {
  const edged = (edges) => read(dxf(hatch(`92 1 ${edges} 97 0`)));
  const base = "72 1 10 -5 20 0 11 5 21 0";
  const upper = await edged(`${base} 72 2 10 0 20 0 40 5 50 0 51 180 73 1`);
  assertNear(upper.box, [-5, 0, 5, 5], 0.002);
  const lower = await edged(`${base} 72 2 10 0 20 0 40 5 50 0 51 180 73 0`);
  assertNear(lower.box, [-5, -5, 5, 0], 0.002);
  const backwards = await edged(`${base} 72 2 10 0 20 0 40 5 50 180 51 360 73 0`);
  assertAlmostEquals(evenOddArea(backwards.shapes), Math.PI * 12.5, 0.02);
  const slice = await edged("72 3 10 0 20 0 11 4 21 0 40 0.75 50 0 51 45 73 1");
  assertNear(slice.box, [2.4, 0, 4, 2.4], 0.002);
  const arch = `72 4 94 2 ${numbers(40, 0, 0, 0, 1, 1, 1)} ${points(10, 5, 0, 0, 6, -5, 0)}`;
  assertAlmostEquals(evenOddArea((await edged(`${base} ${arch}`)).shapes), 20, 0.02);
});

Deno.test("TEXT has the height of a capital, and is aligned, turned, fitted and mirrored", async () => {
  const text = (more) => boxOf(`0 TEXT 10 100 20 50 40 10 1 HH ${more}`);
  const [left, bottom, right, top] = await text("");
  assertNear([bottom, top], [50, 60], 1e-6);
  assert(left > 100 && left < 102 && right > 118 && right < 122);
  const half = (right - left) / 2;
  assertNear(await text("72 1 73 2 11 0 21 0"), [-half, -5, half, 5], 0.01);
  assertNear(await text("50 90"), [90, left - 50, 100, right - 50], 1e-6);
  assertNear(await text("71 2"), [200 - right, 50, 200 - left, 60], 1e-6);
  assertNear(await text("41 2"), [2 * left - 100, 50, 2 * right - 100, 60], 1e-6);
  assertNear(await text("72 5 11 120 21 50"), [101, 50, 119, 60], 0.3);
  assertNear(await text("72 3 11 140 21 50"), [102, 50, 138, 70], 0.4);
  assertEquals(await text("1 ignored"), await boxOf("0 TEXT 10 100 20 50 40 10 1 \\U+0048%%072"));
});

Deno.test("MTEXT has lines, wraps at its width, and obeys its codes", async () => {
  const heightsOf = async (groups) => {
    const [, bottom, , top] = await boxOf(`0 MTEXT 10 0 20 0 40 3 ${groups}`);
    return [bottom, top];
  };
  assertNear(await heightsOf("1 H\\PH"), [-8, 0], 1e-6);
  assertNear(await heightsOf("71 5 3 H\\P 1 H"), [-4, 4], 1e-6);
  assertNear(await heightsOf("71 7 44 2 1 H^JH"), [0, 13], 1e-6);
  assertNear(await heightsOf("41 8 1 HH·HH·HH"), [-13, 0], 1e-6);
  assertNear(await heightsOf("1 {\\fArial|b1|i0;\\H2x;H}\\PH"), [-11, 0], 1e-6);
  const [left, , right] = await boxOf("0 MTEXT 10 0 20 0 40 3 11 0 21 1 1 H");
  assertNear([left, right], [0, 3], 1e-6);
});

Deno.test("a block's attributes are drawn, but not their definitions or invisible ones", async () => {
  const at = (y) => `10 0 20 ${y} 40 1 1 H`;
  const blocks = block("A", `0 ATTDEF ${at(50)}`);
  const insert = `0 INSERT 2 A 66 1 71 2 45 4  0 ATTRIB ${at(2)}  0 ATTRIB ${at(9)} 70 1  0 SEQEND`;
  const [, bottom, , top] = await boxOf(insert, { blocks });
  assertNear([bottom, top], [2, 7], 1e-6);
});

Deno.test("what is not cut, or not as it looks, gets a warning that names it", async () => {
  const tables = "0 LTYPE 2 Dashed 73 2 49 1 49 -1";
  for (
    const [entity, code, words, shapeCount] of [
      ["0 DIMENSION 2 *D1", "annotation-skipped", "DIMENSION at line 32", 0],
      ["0 MULTILEADER", "annotation-skipped", "not cut", 0],
      [`${LINE} 67 1`, "annotation-skipped", "model space", 0],
      ["0 3DSOLID", "unknown-shape", "3DSOLID", 0],
      ["0 POLYLINE 70 64 0 VERTEX 0 SEQEND", "unknown-shape", "mesh", 0],
      ["0 IMAGE", "missing-picture", "another file", 0],
      [`${LINE} 6 DASHED`, "unsupported-feature", "dashes", 1],
      [`0 LWPOLYLINE 43 2 ${square(0, 0, 1)}`, "unsupported-feature", "width", 1],
      [hatch(loop(square(0, 0, 1))).replace("70 1", "70 0"), "unsupported-feature", "pattern", 1],
    ]
  ) {
    const { warnings, shapes } = await read(dxf(entity, { tables }));
    assertEquals([warnings[0].code, shapes.length], [code, shapeCount]);
    assertStringIncludes(warnings[0].message, words);
    assertEquals(warnings[1]?.code, shapeCount ? undefined : "empty-drawing");
  }
});

Deno.test("one broken entity is skipped with its line and its fault, and the rest is drawn", async () => {
  const circle = "0 CIRCLE 10 0 20 0 40 1";
  for (
    const [entity, fault] of [
      ["0 LINE 10 abc 20 0 11 1 21 1", 'group 10 is "abc"'],
      ["0 LINE 10 0 20 0 11 1.#INF 21 1", 'group 11 is "1.#INF"'],
      ["0 LINE 10 0 20 0 11 1e300 21 1", "further than 1000 km"],
      ["0 CIRCLE 10 0 20 0", "group 40 is missing"],
      ["0 ARC 10 0 20 0 40 1 50 9 51 9", "same angle"],
      ["0 LWPOLYLINE 90 3 10 0 20 0 10 5 20 5", "fewer vertices"],
      ["0 LWPOLYLINE 10 0 20 0 42 1e30 10 5 20 5", "further than"],
      ["0 POLYLINE 0 VERTEX 10 0 20 0 0 VERTEX 10 x 20 0 0 SEQEND", 'group 10 is "x"'],
      [`0 SPLINE 71 3 40 0 40 1 ${square(0, 0, 5)}`, "2 knots do not fit its 4 control points"],
      [`0 SPLINE 71 3 41 1 41 0 41 1 41 1 ${square(0, 0, 5)}`, "weight above 0"],
      ["0 LINE 10 5 20 5 11 6 21", "not pairs"],
      ["0 LINE 10 5.5 5.5 11 6 21 6", "not pairs"],
      ["0 INSERT 2 A 0 20 7", "not pairs"],
    ]
  ) {
    const { warnings, shapes, box } = await read(dxf(`${circle} ${entity} ${circle}`));
    assertEquals([warnings.map(({ code }) => code), shapes.length], [["broken-shape"], 2], entity);
    assertStringIncludes(warnings[0].message, "at line 24: it");
    assertStringIncludes(warnings[0].message, fault);
    assertNear(box, [-1, -1, 1, 1]);
  }
});
