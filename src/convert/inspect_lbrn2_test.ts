import { assertAlmostEquals, assertEquals } from "@std/assert";
import { inspectLbrn2, parseLbrn2 } from "../../mod.ts";
import { layer, path, project, rect, shape, TINY_PNG } from "../testing/projects.ts";

const reportOf = (content) => inspectLbrn2(parseLbrn2(project(content)));
const areaOf = (content) => reportOf(layer(0, { type: "Scan" }) + content).layers[0].filledAreaMm2;

Deno.test("inspect: reports the version, size, notes, fonts, warnings and layers", () => {
  const { layers, warnings, ...rest } = reportOf(
    '<Notes Notes="3 mm birch"/>' +
      layer(1, { priority: 0, speed: 20, maxPower: 70, numPasses: 2 }) +
      layer(0, { priority: 1 }) + rect({ CutIndex: 1, W: 100, H: 50 }) +
      shape("Text", { Str: "a", H: 3, Font: "Fancy Sans,-1,100" }),
  );
  assertEquals(rest, {
    appVersion: "1.7.08",
    formatVersion: "1",
    widthMm: 100,
    heightMm: 50,
    seconds: null,
    notes: "3 mm birch",
    fonts: ["Fancy Sans"],
    pages: [{ name: "Page 1", shapeCount: 2, current: true }],
  });
  assertEquals(warnings.map(({ code }) => code), ["text-not-outlined"]);
  const { index, speedMmPerSecond, powerPercent, passes, shapeCount, cutLengthMm } = layers[0];
  assertEquals([index, speedMmPerSecond, powerPercent, passes], [1, 20, 70, 2]);
  assertEquals([shapeCount, cutLengthMm], [1, 300]);
});

Deno.test("inspect: measures curves", () => {
  const [{ cutLengthMm }] = reportOf(rect({ W: 30, H: 20, Cr: 5 })).layers;
  assertAlmostEquals(cutLengthMm, 60 + 10 * Math.PI, 0.005);
  assertAlmostEquals(areaOf(shape("Ellipse", { Rx: 20, Ry: 10 })), 200 * Math.PI, 0.1);
});

Deno.test("inspect: area is even-odd, across shapes and within one", () => {
  assertEquals(areaOf(rect() + rect({ at: "5 5" })), 150);
  assertEquals(areaOf(rect() + rect()), 0);
  assertAlmostEquals(areaOf(path("V0 0V10 10V10 0V0 10", "LineClosed")), 50, 0.01);
  assertEquals(areaOf(path("V0 0V10 10V10 0", "LineOpen")), 0);
});

Deno.test("inspect: a picture's area follows its matrix", () => {
  const picture = shape("Bitmap", { W: 4, H: 5, Data: TINY_PNG, at: "0 2 3 0 0 0" });
  assertEquals(reportOf(picture).layers[0].filledAreaMm2, 120);
});
