import { assert, assertEquals, assertThrows } from "@std/assert";
import { ConversionError, parseLbrn2 } from "../../../mod.ts";
import { draw, group, layer, path, project, rect, shape } from "../../testing/projects.ts";
import { rootParts } from "./root_parts.ts";

const IDS = { VertID: 1, PrimID: 1 };
const rects = (from, count) =>
  Array.from({ length: count }, (_, i) => rect({ W: from + i })).join("");
const widthsIn = (xml) => draw(xml).shapes.map(({ width }) => width);
const ALL = Array.from({ length: 3000 }, (_, i) => i + 1);

Deno.test("parts: a large project is read in several, which share lists and layers", () => {
  const xml = project(
    path("V0 0V1 1", "LineOpen", IDS) + rects(1, 3000) + shape("Path", IDS) +
      layer(0, { name: "Last" }),
  );
  assert([...rootParts(xml, () => {})].length > 3);
  const { layers: [{ name, shapes }], codes } = draw(xml);
  assertEquals([name, shapes.length, shapes.at(-1).points, codes], [
    "Last",
    3002,
    [0, 0, 1, 1],
    [],
  ]);
});

Deno.test("parts: a cut that falls in a group, a comment or stray bytes loses and adds no shape", () => {
  const stale = rects(9000, 1000);
  assertEquals(
    widthsIn(project(rects(1, 1000) + group("0 0", rects(1001, 1000)) + rects(2001, 1000))),
    ALL,
  );
  assertEquals(widthsIn(project(`${rects(1, 1000)}<!--\n${stale}-->\n${rects(1001, 2000)}`)), ALL);
  assertEquals(widthsIn(`${project(rects(1, 3000))}${stale}</LightBurnProject>`), ALL);
});

Deno.test("parts: a fault in a later part has its true line", () => {
  const broken = project(`${rects(1, 2000)}<Shape a=b/>\n${rects(1, 1000)}`);
  assertEquals(assertThrows(() => parseLbrn2(broken), ConversionError).line, 2003);
  const cutOff = project(rects(1, 2000)).slice(0, -30);
  assertEquals(assertThrows(() => parseLbrn2(cutOff), ConversionError, "ends early").line, 2002);
});
