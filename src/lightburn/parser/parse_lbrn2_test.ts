import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { ConversionError, lbrn2ToSvg, parseLbrn2 } from "../../../mod.ts";
import {
  draw,
  fixture,
  group,
  layer,
  path,
  project,
  rect,
  shape,
  TINY_PNG,
} from "../../testing/projects.ts";

const shapesOf = (content) => parseLbrn2(project(content)).LightBurnProject.Shape;

Deno.test("parser: gives the root's values, and settings as numbers and booleans", () => {
  const settings = { name: "007", speed: "12.5", doOutput: 0, hide: 1, kerf: "0.1", mode: "fast" };
  const xml = project(
    layer(3, settings, '<SubLayer type="Scan"><speed Value="300"/></SubLayer>') +
      layer(3, { type: "Image" }) + '<Notes Notes="a&#10;b"/>',
    { MirrorX: "True", MirrorY: "False" },
  );
  assertEquals(parseLbrn2(xml), {
    LightBurnProject: {
      AppVersion: "1.7.08",
      FormatVersion: "1",
      MirrorX: true,
      MirrorY: false,
      Notes: "a\nb",
      Shape: [],
      CutSetting: [{
        type: "Cut",
        index: 3,
        name: "007",
        speed: 12.5,
        doOutput: false,
        hide: true,
        kerf: 0.1,
        mode: "fast",
        SubLayer: [{ type: "Scan", speed: 300 }],
      }, { type: "Image", index: 3, name: "C03" }],
    },
  });
});

Deno.test("parser: a file cannot set the caller's colour, or an object's prototype", () => {
  const xml = project(layer(1, { color: "url(x)" }, '<__proto__ Value="1"/>'));
  assertEquals(parseLbrn2(xml).LightBurnProject.CutSetting, [{
    type: "Cut",
    index: 1,
    name: "C01",
  }]);
});

Deno.test("parser: shapes keep the file's names", () => {
  const [box, picture] = shapesOf(
    rect({ CutIndex: 2, Cr: 1.5, at: "1 2 3 4 5 6" }) +
      shape("Bitmap", { W: 3, H: 4, Gamma: 1.2, Data: TINY_PNG }),
  );
  assertEquals(box, {
    Type: "Rect",
    CutIndex: 2,
    XFormVal: "1 2 3 4 5 6",
    XForm: { a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 },
    W: 10,
    H: 10,
    Cr: 1.5,
  });
  assertEquals([picture.Gamma, picture.Data], [1.2, TINY_PNG]);
});

Deno.test("parser: reads handles, with omitted zeros and the mark for none", () => {
  const [{ parsedVerts, parsedPrimitives }] = shapesOf(
    path("V1 2c0x1c1x1V-3.5 4e1c0x1c0y8c1y5SV.5-6c0x7", "L0 1B1 2"),
  );
  assertEquals(parsedVerts, [
    { x: 1, y: 2 },
    { x: -3.5, y: 40, c0x: 1, c0y: 8, c1x: 0, c1y: 5 },
    { x: 0.5, y: -6, c0x: 7, c0y: 0 },
  ]);
  assertEquals(parsedPrimitives, [
    { type: "Line", startIdx: 0, endIdx: 1 },
    { type: "Bezier", startIdx: 1, endIdx: 2 },
  ]);
});

Deno.test("parser: the two shared IDs are independent, and reach across groups", () => {
  const [, , third] = shapesOf(
    group("0 0", path("V0 0V1 0V1 1", "LineOpen", { VertID: 1, PrimID: 1 })) +
      path("V5 5V6 6V7 9", "L0 2", { VertID: 2, PrimID: 2 }) +
      shape("Path", { VertID: 1, PrimID: 2 }),
  );
  assertEquals(third.parsedVerts[2], { x: 1, y: 1 });
  assertEquals(third.parsedPrimitives, [{ type: "Line", startIdx: 0, endIdx: 2 }]);
});

Deno.test("parser: an ID that is defined again serves the shapes after it", () => {
  const user = shape("Path", { VertID: 1, PrimID: 1 }), ids = { VertID: 1, PrimID: 1 };
  const shapes = shapesOf(
    path("V0 0V1 0", "LineOpen", ids) + user + path("V0 0V2 0", "LineOpen", ids) + user,
  );
  assertEquals(shapes.map(({ parsedVerts }) => parsedVerts[1].x), [1, 1, 2, 2]);
});

Deno.test("parser: a text with an outline is that path, and keeps its string", () => {
  const lists = "<VertList>V0 0V4 0V0 3</VertList><PrimList>LineClosed</PrimList>";
  const outline = `<XForm>1 0 0 1 100 0</XForm>${lists}`;
  for (const backup of [outline, `<Shape Type="Path">${outline}</Shape>`]) {
    const text = shape(
      "Text",
      { Str: "Hi", Font: "Arial,-1", H: 5, at: "77 77" },
      `<BackupPath Type="Path">${backup}</BackupPath>`,
    );
    const xml = project(group("2 0 0 2 30 30", text));
    const { Type, Text } = parseLbrn2(xml).LightBurnProject.Shape[0].Children[0];
    assertEquals([Type, Text], ["Path", { Str: "Hi", Font: "Arial,-1", H: 5 }]);
    assertEquals(draw(xml).box, [100, 0, 104, 3], "the group applies only once");
  }
});

Deno.test("parser: the result survives JSON", () => {
  for (const name of ["example", "picture_reused", "tabs", "one_broken_shape", "windows_1252"]) {
    const parsed = parseLbrn2(fixture(name)), copy = JSON.parse(JSON.stringify(parsed));
    assertEquals(copy, parsed);
    assertEquals(lbrn2ToSvg(copy), lbrn2ToSvg(parsed));
  }
});

Deno.test("parser: an edit shows in the output, and moves no shape that shared the list", () => {
  const parsed = parseLbrn2(project(
    path("V0 0V10 0V10 5", "LineOpen", { VertID: 1, PrimID: 1 }) +
      shape("Path", { VertID: 1, PrimID: 1 }),
  ));
  parsed.LightBurnProject.Shape[1].parsedVerts[2].y = 9;
  parsed.LightBurnProject.Shape[1].XForm.e = 1;
  assertStringIncludes(lbrn2ToSvg(parsed), '<path d="M0 0H10V5"/>\n<path d="M1 0H11V9"/>');
});

Deno.test("parser: no two shapes hold the same vertex or primitive, whichever list they share", () => {
  const ownVertices = (PrimID) => shape("Path", { PrimID }, "<VertList>V0 0V2 2</VertList>");
  const shapes = shapesOf(
    path("V0 0V1 1", "L0 1", { VertID: 1, PrimID: 1 }) +
      path("V0 0V1 1", "LineOpen", { PrimID: 2 }) +
      ownVertices(1) + ownVertices(2) + shape("Path", { VertID: 1 }, "<PrimList>L1 0</PrimList>"),
  );
  const parts = shapes.flatMap((each) => [...each.parsedVerts, ...each.parsedPrimitives]);
  assertEquals([parts.length, new Set(parts).size], [15, 15]);
});

const BROKEN = {
  "a bad number": [rect({ W: "wide" }), /W "wide": expected a number/],
  "a missing size": [shape("Ellipse", { Rx: 1 }), /no Ry/],
  "a short matrix": [rect({ at: "1 0 0" }), /expected 6 numbers, found 3/],
  "a number too large": [rect({ W: "1e999" }), /W "1e999"/],
  "a shape too far away": [rect({ at: "1e300 0" }), /1,000 km/],
  "NaN in a list": [path("V0 0VNaN 1", "LineOpen"), /vertex 1 of VertList/],
  "a decimal comma in a list": [path("V0 0V1,5 2", "LineOpen"), /"1,5" may have a decimal comma/],
  "a comma that may part thousands": [rect({ W: "1,250" }), /"1,250" may have a decimal comma/],
  "an unknown primitive": [path("V0 0V1 1", "Q0 1"), /primitive 0 of PrimList/],
  "a negative index": [path("V0 0V1 1", "L0 -1"), /index -1 is out of range/],
  "a missing shared list": [shape("Path", { VertID: 9, PrimID: 9 }), /VertID 9/],
  "a polygon of two sides": [shape("Polygon", { Rx: 1, Ry: 1, N: 2 }), /N of 2/],
  "markup as a picture": [shape("Bitmap", { W: 1, H: 1, Data: "&quot;&gt;" }), /not base64/],
  "a QR code that does not fit": [
    shape("QrCode", { W: 1, H: 1, Content: "x".repeat(5000) }),
    /does not fit/,
  ],
};

for (const [name, [broken, cause]] of Object.entries(BROKEN)) {
  Deno.test(`parser: ${name} costs one shape, with a warning that says where`, () => {
    const { box, warnings, codes } = draw(project(rect() + group("0 0", rect() + broken)));
    assertEquals([box, codes], [[-5, -5, 5, 5], ["broken-shape"]]);
    assertMatch(warnings[0].message, /^Shape 2\.2 \(\w+\): skipped/);
    assertMatch(warnings[0].message, cause);
  });
}

Deno.test("parser: a broken shape still lends its list", () => {
  const { size, codes } = draw(project(
    path("V0 0V8 6", "LineOpen", { VertID: 1, PrimID: 1, at: "bad" }) +
      shape("Path", { VertID: 1, PrimID: 1 }),
  ));
  assertEquals([size, codes], [[8, 6], ["broken-shape"]]);
});

Deno.test("parser: a broken setting costs only itself", () => {
  const { layers, codes } = draw(project(layer(0, { speed: "fast", maxPower: 40 }) + rect()));
  assertEquals([layers[0].powerPercent, codes], [40, ["broken-setting"]]);
});

const NO_PROJECTS = [
  ["", "empty-file", /empty/],
  [" \r\n\0\0", "empty-file", /empty/],
  ["<?xml version=", "truncated", /ends early/],
  ["<!DOCTYPE html><html><body>", "not-a-project", /HTML page/],
  ['<?xml version="1.0"?><LightBurnLibrary/>', "not-a-project", /material library/],
  ['{ "DeviceList": [] }', "not-a-project", /settings/],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', "not-a-project", /an SVG/],
  ["PK\x03\x04", "not-a-project", /ZIP/],
  ["<html2/>", "not-a-project", /root "html2"/],
  [project("<Shape>\n</Shap>"), "invalid-xml", /line 4, column \d+/],
  [project('<Notes Notes="a & b"/>'), "invalid-xml", /line 3, column 17.*&amp;/],
  [project("", { MirrorX: "perhaps" }), "invalid-xml", /MirrorX "perhaps"/],
];

Deno.test("parser: what is no project gets an error that says what it is", () => {
  for (const [text, code, message] of NO_PROJECTS) {
    const error = assertThrows(() => parseLbrn2(new TextEncoder().encode(text)), ConversionError);
    assertEquals(error.code, code, text);
    assertMatch(error.message, message);
  }
});

Deno.test("parser: a project cut off anywhere is refused", () => {
  const whole = fixture("tabs"), end = new TextDecoder().decode(whole).lastIndexOf(">");
  for (let length = 1; length <= end; length++) {
    const error = assertThrows(() => parseLbrn2(whole.subarray(0, length)), ConversionError);
    assertEquals(error.code, "truncated", `at ${length}`);
    assert(error.line >= 1 && error.column >= 1);
  }
});

Deno.test("parser: expands no entity", () => {
  for (const definition of ['"text"', 'SYSTEM "deno.json"']) {
    const xml = `<!DOCTYPE x [<!ENTITY e ${definition}>]><LightBurnProject><Notes>&e;</Notes>` +
      "</LightBurnProject>";
    assertEquals(assertThrows(() => parseLbrn2(xml), ConversionError).code, "invalid-xml");
  }
});
