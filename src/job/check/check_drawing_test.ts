import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { ConversionError } from "../../base/errors.ts";
import { joinEnds } from "../../geometry/join_ends.ts";
import { arc, box, circle, job, line, picture, polygon } from "../../testing/jobs.ts";
import { draw, fixture, layer, project, rect } from "../../testing/projects.ts";
import { dedupe } from "../dedupe.ts";
import { markFindings } from "../mark_findings.ts";
import { checkDrawing } from "./check_drawing.ts";

const findingsOf = (...layers) => checkDrawing(job(...layers)).findings;
const codesOf = (...layers) => findingsOf(...layers).map(({ code, count }) => `${code} ${count}`);
const cut = (...shapes) => ({ speedMmPerSecond: 10, powerPercent: 80, shapes });
const score = (...shapes) => ({ speedMmPerSecond: 100, powerPercent: 20, shapes });
const fill = (...shapes) => ({ ...score(...shapes), mode: "fill" });
/** A square of 10 mm whose top side stops short. */
const ajar = (gapMm, x = 0) => line(x + gapMm, 0, x + 10, 0, x + 10, 10, x, 10, x, 0);

Deno.test("check: cut_twice has a double cut of 10 mm", () => {
  assertEquals(checkDrawing(draw(fixture("cut_twice"))).findings, [{
    code: "double-cut",
    message: 'Layer 0 "Cut" would cut 10 mm twice, where lines lie on each other ' +
      "(at 20 mm from the left and 10 mm from the top)",
    layer: 0,
    layerName: "Cut",
    x: 20,
    y: -10,
    count: 1,
    lengthMm: 10,
    places: [{ x: 20, y: -10, bounds: { minX: 20, minY: -15, maxX: 20, maxY: -5 } }],
  }]);
});

Deno.test("check: open_shape_on_fill has an open shape, and the clean cases nothing", () => {
  const codesIn = (name, options) =>
    checkDrawing(draw(fixture(name), options)).findings.map(({ code }) => code);
  assertEquals(codesIn("open_shape_on_fill"), ["open-shape"]);
  for (const name of ["sub_layer", "global_repeat", "hole_across_shapes", "tabs", "qr_code"]) {
    assertEquals([codesIn(name), codesIn(name, { tabs: true })], [[], []], name);
  }
});

Deno.test("check: looks at hidden layers, and not at those that are not run", () => {
  const shapes = [box(0, 0, 5), box(0, 0, 5)];
  assertEquals(codesOf({ shapes, visible: false }), ["double-cut 1"]);
  assertEquals(codesOf({ shapes, output: false }, { shapes, mode: "tool" }, fill(...shapes)), []);
  assertEquals(codesOf(), []);
});

Deno.test("check: one cause is one finding, which counts past the places that it lists", () => {
  const [finding, ...others] = findingsOf(
    Array.from({ length: 1200 }, (_, i) => ajar(0.2, 20 * i)),
  );
  assertEquals([finding.count, finding.places.length, others], [1200, 1000, []]);
  assertStringIncludes(finding.message, "has 1200 gaps of up to 0.2 mm");
});

Deno.test("open-shape: tells the join that would close it, if there is one", () => {
  const drawing = job(fill(ajar(0.2)));
  const [{ gapMm }] = checkDrawing(drawing).findings;
  assertEquals(checkDrawing(joinEnds(drawing, gapMm).drawing).findings, []);
  assertEquals(findingsOf(fill(ajar(2)))[0].gapMm, undefined);
  assertStringIncludes(findingsOf({ mode: "fill+line", shapes: [ajar(2)] })[0].message, "not fill");
});

Deno.test("gap: is over 0.01 mm and under 0.5 mm, and its join closes it", () => {
  for (const gapMm of [0, 0.005, 0.5, 3]) assertEquals(codesOf([ajar(gapMm)]), [], `${gapMm}`);
  for (const gapMm of [0.02, 0.1, 0.3, 0.495]) {
    const drawing = job([ajar(gapMm)]);
    const [finding] = checkDrawing(drawing).findings;
    assertEquals([finding.code, finding.y], ["gap", 0]);
    assert(Math.abs(finding.x - gapMm / 2) < 0.001);
    assertEquals(joinEnds(drawing, finding.gapMm).closed, 1);
  }
});

Deno.test("gap: is found among loose lines, in curves, and once in two copies", () => {
  const loose = [line(0, 0, 9, 0), line(0, 9, 9, 9), line(9, 0.2, 9, 9), line(0, 0.1, 0, 9)];
  assertEquals(codesOf(loose), ["gap 2"]);
  assertEquals(codesOf([...loose, line(9, 9, 20, 20)]), ["gap 2"]);
  assertEquals(codesOf([arc([0, 0, 1.5], 0, 350, 4)]), ["gap 1"]);
  assertEquals(codesOf([ajar(0.3), ajar(0.3)]), ["gap 1", "double-cut 1"]);
});

Deno.test("gap: tabs, hatching, dashes, and ends that are cut over are none", () => {
  const layouts = {
    tab: [{ ...ajar(0.2), tabbed: true }],
    hatch: [0, 0.2, 0.4, 0.6].map((y) => line(0, y, 30, y)),
    dashes: [0, 2, 4].map((x) => line(x, 0, x + 1.8, 0)),
    tinyLetter: [arc([0, 0, 0.3], 40, 320, 4)],
    crossed: [line(-0.2, 0, 10, 0, 10, 10, 0, 10, 0, -0.2)],
    closedByNeighbour: [ajar(0.3), polygon(0, 0, 0.3, 0, 0.3, -9, 0, -9)],
  };
  for (const [name, shapes] of Object.entries(layouts)) assertEquals(codesOf(shapes), [], name);
  assertEquals(codesOf([line(-0.3, 0, 10, 0, 10, 9, -5, 9, -5, 0, 0, 0)]), ["double-cut 1"]);
  const { drawing } = dedupe(job([box(0, 0, 10), box(10, 9.7, 5)]));
  assertEquals(checkDrawing(drawing).findings, []);
});

Deno.test("cut-before-engrave: a fill, a score, a picture or a hole comes too late", () => {
  const part = cut(box(0, 0, 30), box(40, 0, 30));
  const image = { ...fill(picture(-1, -1, 32, 32)), mode: "image" };
  const late = [fill(box(5, 5, 5)), fill(box(0, 0, 30)), score(line(5, 5, 9, 9)), image];
  for (const later of [...late, cut(circle(9, 9, 2))]) {
    const [finding, ...others] = findingsOf(part, later);
    assertEquals([finding.code, finding.layer, finding.count], ["cut-before-engrave", 0, 1]);
    assertEquals([finding.places[0].bounds.maxX, others], [30, []]);
    assertEquals(codesOf({ ...later, priority: -1 }, part), []);
  }
});

Deno.test("cut-before-engrave: work that runs over the part's edge counts if most is inside", () => {
  const part = cut(box(0, 0, 30));
  for (const later of [score(line(-2, 15, 32, 15)), fill(box(10, 10, 21, 5))]) {
    assertEquals(codesOf(part, later), ["cut-before-engrave 1"]);
    assertEquals(codesOf(later, part), []);
  }
  const passing = [line(-50, 15, 80, 15), line(-1, 0, 31, 0), line(31, 30, -1, 30)];
  assertEquals(codesOf(part, score(...passing), fill(box(29, 10, 20, 5))), []);
});

Deno.test("cut-before-engrave: takes loose lines as a part, and a layer's own later fill", () => {
  const sides = [line(0, 0, 30, 0), line(30, 0, 0, 30), line(0, 0, 0, 30)];
  assertEquals(codesOf(sides, fill(box(5, 5, 2))), ["cut-before-engrave 1"]);
  const runs = [{ mode: "line" }, { mode: "fill", speedMmPerSecond: 300, passes: 1 }];
  const [{ message }] = findingsOf({ ...cut(box(0, 0, 9)), mode: "fill+line", runs });
  assertStringIncludes(message, "before its own fill has run");
});

Deno.test("cut-before-engrave: only what frees a part around later work counts", () => {
  const dot = fill(box(5, 5, 2));
  const frame = box(0, 0, 30);
  const jobs = {
    scoredFrame: [score(frame), dot, cut(box(-5, -5, 40))],
    strongerByPasses: [cut(frame), dot, { ...cut(box(-5, -5, 40)), passes: 2 }],
    weakerThanTheFill: [score(frame), { ...dot, speedMmPerSecond: 5 }],
    noSettings: [[frame], [box(5, 5, 2)]],
    tabs: [cut({ ...frame, tabs: [15, 0] }), dot],
    open: [cut(line(0, 0, 30, 0, 30, 30, 0, 30)), dot],
    inItsBoxOnly: [cut(polygon(30, 0, 30, 30, 0, 30)), dot],
    hole: [cut(circle(6, 6, 0.5)), dot],
    holeInTheFill: [cut(circle(6, 6, 2)), fill(frame, circle(6, 6, 2))],
    sameOutlineAgain: [cut(frame), cut(frame)],
    notRun: [cut(frame), { ...dot, output: false }],
  };
  for (const [name, layers] of Object.entries(jobs)) assertEquals(codesOf(...layers), [], name);
});

Deno.test("cut-before-engrave: a project's automatic tabs or perforation hold the part", () => {
  const countWith = (settings) => {
    const content = layer(0, settings) + layer(1, { type: "Scan" }) + rect() +
      rect({ CutIndex: 1, W: 2, H: 2 });
    return checkDrawing(draw(project(content))).findings.length;
  };
  assertEquals([{}, { tabsEnabled: 1, manualTabs: 0 }, { perforate: 1 }].map(countWith), [1, 0, 0]);
});

Deno.test("off-bed: compares the size of what is run, wherever it lies", () => {
  const drawing = job([box(900, 900, 10)], { shapes: [box(1000, 900, 300, 50)], visible: false }, {
    shapes: [box(0, 0, 5000)],
    output: false,
  });
  const on = (widthMm, heightMm) => checkDrawing(drawing, { bed: { widthMm, heightMm } }).findings;
  assertEquals(on(400, 50), []);
  const [{ code, layer, x, message }] = on(300, 400);
  assertEquals([code, layer, x], ["off-bed", 1, 1250]);
  assertStringIncludes(message, "the job is 400 x 50 mm; it would fit if turned");
  assertEquals(on(100, 20)[0].count, 2);
  assertEquals(checkDrawing(job(), { bed: { widthMm: 1, heightMm: 1 } }).findings, []);
  assertThrows(() => on(400, undefined), ConversionError, "heightMm");
});

Deno.test("markFindings: draws each finding in a colour of its own, over the job in grey", () => {
  const drawing = job([ajar(0.2), line(0, 5, 0, 9)], { shapes: [box(0, 0, 99)], output: false });
  const { bounds, layers } = markFindings(drawing, checkDrawing(drawing).findings);
  const [grey, gap, double] = layers;
  assertEquals([layers.length, new Set(layers.map(({ color }) => color)).size], [3, 3]);
  assertEquals(grey.shapes, drawing.layers[0].shapes);
  assertEquals([gap.shapes[0].cx, gap.shapes[0].cy], [0.1, 0]);
  assertEquals(double.shapes, [line(0, 5, 0, 9)]);
  assert(bounds.minY < -gap.shapes[0].ry && bounds.maxX < 11);
});
