// What the first release parsed and drew, stored as JSON, must go on opening whole.
import { assertEquals, assertMatch } from "@std/assert";
import {
  drawingToLbrn2,
  drawingToSvg,
  inspectDrawing,
  lbrn2ToDrawing,
  lbrn2ToSvg,
  parseLbrn2,
} from "../../mod.ts";
import { draw } from "../testing/projects.ts";
import { assertSameDrawing } from "../testing/same_drawing.ts";

const stored = (name) =>
  Deno.readTextFileSync(new URL(`../../testdata/v1/${name}`, import.meta.url));
const storedJson = (name) => JSON.parse(stored(`${name}.json`));
/** An SVG without the attributes that have been added since. */
const asThen = (svg) => svg.replace(/ data-(?:priority|interval|repeat|runs|name)="[^"]*"/g, "");

function warningsOf(name) {
  const messages = [];
  lbrn2ToDrawing(storedJson(name), { onWarning: ({ message }) => messages.push(message) });
  return messages.join("\n");
}

Deno.test("stored project: draws as its file does today, with every run", () => {
  const drawing = lbrn2ToDrawing(storedJson("project"));
  assertSameDrawing(drawing, lbrn2ToDrawing(parseLbrn2(stored("source.lbrn2"))));
  const { runs } = drawing.layers.find(({ name }) => name === "Badge");
  assertEquals(runs.map(({ speedMmPerSecond }) => speedMmPerSecond), [250, 5]);
  assertEquals(warningsOf("project"), "");
});

Deno.test("stored project and drawing: give the SVGs that they gave then", () => {
  for (const [name, groupBy] of [["layers.svg", "layer"], ["groups.svg", "group"]]) {
    assertEquals(asThen(lbrn2ToSvg(storedJson("project"), { groupBy })), stored(name));
    assertEquals(asThen(drawingToSvg(storedJson("drawing"), { groupBy })), stored(name));
  }
});

Deno.test("stored drawing: is reported, and written as a project, with nothing lost", () => {
  const drawing = storedJson("drawing");
  const { widthMm, heightMm, layers } = inspectDrawing(drawing);
  assertEquals([widthMm, heightMm, layers.length], [100, 60, 6]);
  assertSameDrawing(draw(drawingToLbrn2(drawing)), drawing);
});

Deno.test("stored project: what that release did not read is warned of, unless it is harmless", () => {
  assertMatch(warningsOf("star"), /parse the project again/);
  assertMatch(warningsOf("pages"), /"SubType"/);
  assertEquals(warningsOf("old_centering").includes("OldCentering"), false);
});
