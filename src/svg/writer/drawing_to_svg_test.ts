import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { parse } from "@std/xml/parse";
import { ConversionError, lbrn2ToSvg, parseLbrn2 } from "../../../mod.ts";
import {
  draw,
  group,
  layer,
  path,
  project,
  rect,
  shape,
  TINY_PNG,
} from "../../testing/projects.ts";
import { seeded } from "../../testing/random.ts";
import { TextBuffer } from "../../base/text_buffer.ts";

const svgOf = (content, options) => lbrn2ToSvg(parseLbrn2(project(content)), options);
const rootOf = (content, options) =>
  parse(svgOf(content, options), { ignoreWhitespace: true }).root;
const namesIn = ({ children }) => children.map(({ name }) => name.raw);

Deno.test("svg: a layer is an Inkscape layer with its name and settings", () => {
  const settings = { name: "Cut", speed: 12.5, maxPower: 80, numPasses: 2 };
  assertEquals({ ...rootOf(layer(2, settings) + rect({ CutIndex: 2 })).children[0].attributes }, {
    id: "layer-2",
    "inkscape:groupmode": "layer",
    "inkscape:label": "Cut",
    "data-layer": "2",
    "data-mode": "line",
    "data-speed": "12.5",
    "data-power": "80",
    "data-passes": "2",
    "data-output": "true",
    fill: "none",
    stroke: "#FF0000",
    "stroke-width": "0.05",
  });
});

Deno.test("svg: shapes keep their elements, with final coordinates", () => {
  const svg = svgOf(group(
    "2 0 0 2 1 1",
    rect({ Cr: 1 }) + shape("Ellipse", { Rx: 1, Ry: 1 }) + shape("Ellipse", { Rx: 1, Ry: 2 }) +
      path("V0 0V1.23456 0V1 1c0x2c0y2", "L0 1L1 2B2 0"),
  ));
  assertStringIncludes(
    svg,
    '<rect x="-9" y="-9" width="20" height="20" rx="2" ry="2"/>\n<circle cx="1" cy="1" r="2"/>\n' +
      '<ellipse cx="1" cy="1" rx="2" ry="4"/>\n<path d="M1 1H3.469L3 3C5 5 1 1 1 1Z"/>',
  );
  assert(!svg.includes("transform"));
});

Deno.test("svg: a hidden layer is kept, not displayed, and not measured", () => {
  const root = rootOf(layer(1, { hide: 1 }) + rect() + rect({ CutIndex: 1, at: "99 0" }));
  assertEquals(root.children.map(({ attributes }) => attributes.style), [
    undefined,
    "display:none",
  ]);
  assertEquals(root.attributes.viewBox, "-5 -5 10 10");
});

Deno.test("svg: fills that overlap are one even-odd path, and open paths stay lines", () => {
  const content = layer(0, { type: "Scan" }) + rect() + rect({ W: 2, H: 2 }) +
    rect({ at: "50 0" }) +
    path("V0 0V9 9V0 9", "LineOpen");
  const [fill] = rootOf(content).children;
  assertEquals([fill.attributes["fill-rule"], fill.attributes.stroke], ["evenodd", "none"]);
  assertEquals(namesIn(fill), ["path", "rect", "path"]);
  assertEquals(fill.children[0].attributes.d, "M-5 -5H5V5H-5ZM-1 -1H1V1H-1Z");
  assertEquals(fill.children[2].attributes.fill, "none");

  const [outlined] = rootOf(content, { outlines: true }).children;
  assertEquals([outlined.attributes.fill, outlined.children.length], ["none", 4]);
});

Deno.test("svg: a picture has a data URL of its own type", () => {
  const jpeg = btoa("\xff\xd8\xff\xe0 not all of one");
  const [{ children }] = rootOf(
    [TINY_PNG, jpeg].map((Data) => shape("Bitmap", { W: 4, H: 2, Data, at: "2 0 0 2 9 9" })).join(
      "",
    ),
  ).children;
  assertEquals(children.map(({ attributes }) => attributes["xlink:href"]), [
    `data:image/png;base64,${TINY_PNG}`,
    `data:image/jpeg;base64,${jpeg}`,
  ]);
  const { width, height, transform } = children[0].attributes;
  assertEquals([width, height, transform], ["8", "4", "matrix(1 0 0 1 5 7)"]);
});

Deno.test("svg: groupBy keeps the project's groups, and each element its layer's paint", () => {
  const root = rootOf(
    group("0 0", rect({ CutIndex: 1 }) + group("0 0", rect({ CutIndex: 2 }))) +
      rect({ CutIndex: 3 }),
    { groupBy: "group" },
  );
  const [outer] = root.children;
  assertEquals([namesIn(root), namesIn(outer)], [["g", "rect"], ["rect", "g"]]);
  assertEquals(outer.children[1].children[0].attributes.stroke, "#FF0000");
});

Deno.test("svg: margin, strokeWidth and precision", () => {
  const root = rootOf(rect({ W: 10.26 }), { margin: 2, strokeWidth: 0.3, precision: 1 });
  assertEquals([root.attributes.width, root.attributes.viewBox], ["14.3mm", "-7.1 -7 14.3 14"]);
  assertEquals(root.children[0].attributes["stroke-width"], "0.3");
  for (const bad of [{ margin: -1 }, { precision: 1.5 }, { strokeWidth: NaN }, { groupBy: "x" }]) {
    assertThrows(() => svgOf(rect(), bad), ConversionError, Object.keys(bad)[0]);
  }
});

Deno.test("svg: a caller sets a layer's colour and stroke width", () => {
  const parsed = parseLbrn2(project(layer(0) + rect()));
  Object.assign(parsed.LightBurnProject.CutSetting[0], { color: "teal", strokeWidth: "0.1in" });
  assertStringIncludes(lbrn2ToSvg(parsed), 'stroke="teal" stroke-width="2.54"');
});

Deno.test("svg: an empty project and a flat one still have a page", () => {
  assertEquals([rootOf("").attributes.width, draw(project("")).codes], ["1mm", ["empty-drawing"]]);
  assertEquals(rootOf(path("V0 0V9 0", "LineOpen")).attributes.viewBox, "0 -0.025 9 0.05");
});

Deno.test("svg: a user's text stays text, control characters included", () => {
  const hostile = '</text><script a="1">]]>&\x1b[2J\0\ud800\n';
  const parsed = parseLbrn2(project(layer(0) + shape("Text", { Str: "x", H: 3 })));
  Object.assign(parsed.LightBurnProject.CutSetting[0], { name: hostile, color: hostile });
  Object.assign(parsed.LightBurnProject.Shape[0], { Str: hostile, Font: hostile });
  const svg = lbrn2ToSvg(parsed), [group] = parse(svg, { ignoreWhitespace: true }).root.children;
  assertEquals(
    group.attributes["inkscape:label"],
    '</text><script a="1">]]>&\ufffd[2J\ufffd\ufffd\n',
  );
  assertEquals(namesIn(group), ["text"]);
  assert(!svg.includes("<script") && !svg.includes("\x1b"));
});

Deno.test("svg: numbers are right to the last decimal, and no longer than that needs", () => {
  const random = seeded(1);
  for (let i = 0; i < 5000; i++) {
    const precision = i % 7, value = random(-1, 1) * 10 ** Math.floor(random(-5, 10));
    const text = new TextBuffer(precision).number(value).toString();
    assert(/^(?:0|-?(?:[1-9]\d*|0(?=\.))(?:\.\d*[1-9])?)$/.test(text), text);
    assert(Math.abs(text - value) <= 0.5 / 10 ** precision + Math.abs(value) * 1e-15, text);
  }
});
