import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { ConversionError, inspectLbrn2, parseLbrn2 } from "../../../mod.ts";
import { draw, group, path, project, rect, shape } from "../../testing/projects.ts";

const page = (Name, children) =>
  shape("Group", { SubType: "Page", Name }, `<Children>${children}</Children>`);
const bookOf = (root) =>
  project(
    rect({ W: 1 }) + page("Lid", rect({ W: 2 })) + page("1", group("0 0", rect({ W: 3 }))) +
      page("", ""),
    { Page0Name: "Base", ...root },
  );
const widthOf = (root, options) => draw(bookOf(root), options).size[0];

Deno.test("pages: the one that was open is drawn, or else the first", () => {
  assertEquals([0, 1, 2, 9, -1].map((CurrentPage) => widthOf({ CurrentPage })), [1, 2, 3, 1, 1]);
  assertEquals(widthOf({}), 1);
});

Deno.test("pages: the warning names the others that have shapes", () => {
  assertEquals(draw(bookOf({ CurrentPage: 1 })).warnings, [{
    code: "other-pages",
    message: 'Only page 2 "Lid" is drawn; there are shapes on page 1 "Base", 3 "1" too',
  }]);
});

Deno.test("pages: one is chosen by its number or name, and then there is no warning", () => {
  assertEquals([1, 2, "2", " lid", "1"].map((page) => widthOf({}, { page })), [1, 2, 2, 2, 3]);
  assertEquals(draw(bookOf({}), { page: 2 }).codes, []);
  assertMatch(draw(bookOf({}), { page: 4 }).warnings[0].message, /"Page 4" has no shapes/);
});

Deno.test("pages: a page that is not there is refused, with those that are", () => {
  for (const page of [0, 5, 1.5, "Top"]) {
    assertThrows(() => draw(bookOf({}), { page }), ConversionError, '1 "Base", 2 "Lid"');
  }
});

Deno.test("pages: a page is no group, and borrows lists from the others", () => {
  const ids = { VertID: 0, PrimID: 0 };
  const xml = project(path("V0 0V4 0V0 3", "LineClosed", ids) + page("B", shape("Path", ids)));
  const { size, shapes } = draw(xml, { page: "B" });
  assertEquals([size, shapes[0].groups], [[4, 3], undefined]);
});

Deno.test("pages: the report lists them", () => {
  assertEquals(inspectLbrn2(parseLbrn2(bookOf({ CurrentPage: 2 }))).pages, [
    { name: "Base", shapeCount: 1, current: false },
    { name: "Lid", shapeCount: 1, current: false },
    { name: "1", shapeCount: 1, current: true },
    { name: "Page 4", shapeCount: 0, current: false },
  ]);
});
