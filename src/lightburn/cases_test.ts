// Each fixture in testdata/ stands for a kind of fault, and has one right result.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { parse } from "@std/xml/parse";
import jsQR from "jsqr";
import { ConversionError, inspectLbrn2, lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { loadFonts } from "../entries/fonts.ts";
import { lbrn2ToPng } from "../entries/png.ts";
import { Box } from "../geometry/bounds.ts";
import { subpathsOf } from "../geometry/subpaths.ts";
import { readPng } from "../testing/pictures.ts";
import { assertNear, draw, fixture, layer, project, shape } from "../testing/projects.ts";

const fonts = await loadFonts([], { systemFonts: false });
const pictureOf = async (xml, options) => readPng(await lbrn2ToPng(parseLbrn2(xml), options));

const SIZES = {
  mirror_x: [30, 10],
  handle_at_one: [10, 6],
  handle_on_axis: [10, 6],
  spaced_lists: [20, 5],
  list_from_hidden_shape: [30, 10],
  hole_across_shapes: [20, 20],
  picture_reused: [30, 10],
  qr_code: [25, 25],
  tabs: [40, 20],
  markup_in_names: [10, 10],
  one_broken_shape: [10, 10],
  bytes_after_root: [10, 10],
  windows_1252: [10, 10],
  star: [38.042, 18.09],
  pages: [40, 40],
  page_left_empty: [40, 40],
  kerf: [20, 20],
  example: [256, 100],
};

for (const [name, [width, height]] of Object.entries(SIZES)) {
  Deno.test(`${name}: ${width} x ${height} mm`, () => {
    const { attributes } = parse(lbrn2ToSvg(parseLbrn2(fixture(name)))).root;
    assertEquals([attributes.width, attributes.height], [`${width}mm`, `${height}mm`]);
    assertEquals(attributes.viewBox.split(" ").slice(2), [`${width}`, `${height}`]);
  });
}

Deno.test("mirror_x: the right angle is at the bottom right", async () => {
  const picture = await pictureOf(fixture("mirror_x"), { width: 301, strokeWidth: 0.4 });
  const { width, height } = picture;
  assert(picture.at(width - 2, height / 2)[3] > 200, "an upright side on the right");
  assert(picture.at(width / 2, height - 2)[3] > 200, "a level side at the bottom");
  assertEquals([picture.at(2, height / 2)[3], picture.at(width / 2, 2)[3]], [0, 0]);
});

Deno.test("spaced_lists: the path is open", () => {
  assert(!draw(fixture("spaced_lists")).shapes[0].verbs.includes("Z"));
});

Deno.test("list_from_hidden_shape: one triangle shows", () => {
  const shown = draw(fixture("list_from_hidden_shape")).layers.filter(({ visible }) => visible);
  assertEquals(shown.flatMap(({ shapes }) => shapes.map(({ verbs }) => verbs.join(""))), ["MLLZ"]);
});

Deno.test("hole_across_shapes: blue, with an empty centre", async () => {
  const picture = await pictureOf(fixture("hole_across_shapes"), { width: 20 });
  assertEquals([picture.at(2, 2), picture.at(10, 10)], [[0, 0, 255, 255], [0, 0, 0, 0]]);
  assertEquals(
    inspectLbrn2(parseLbrn2(fixture("hole_across_shapes"))).layers[0].filledAreaMm2,
    300,
  );
});

Deno.test("picture_reused: two pictures, black below and grey above", async () => {
  const picture = await pictureOf(fixture("picture_reused"), { width: 300 });
  for (const x of [50, 250]) {
    assertNear(picture.at(x, 3), [160, 160, 160, 255], 12);
    assertNear(picture.at(x, 96), [0, 0, 0, 255], 12);
  }
  assertEquals(picture.at(150, 50)[3], 0);
});

Deno.test("qr_code: a decoder reads it, upright, whichever way the machine is mirrored", async () => {
  const Content = "https://example.org/Tür?n=12";
  for (const [MirrorX, MirrorY] of [[0, 0], [0, 1], [1, 0], [1, 1]]) {
    for (const ErrorCorrection of [0, 1, 2, 3]) {
      const xml = project(
        '<CutSetting type="Scan"><index Value="0"/></CutSetting>' +
          shape("QrCode", { W: 25, H: 25, Content, ErrorCorrection }),
        { MirrorX, MirrorY },
      );
      const { data, width, height } = await pictureOf(xml, {
        width: 200,
        margin: 4,
        backgroundColor: "white",
      });
      const { data: text, location } = jsQR(new Uint8ClampedArray(data), width, height);
      assertEquals(text, Content);
      const { topRightFinderPattern: right, bottomLeftFinderPattern: bottom } = location;
      assert(right.x > 100 && right.y < 100 && bottom.x < 100 && bottom.y > 100);
    }
  }
});

Deno.test("qr_code: the level is raised where it fits, as in LightBurn's own thumbnail", async () => {
  const code = shape("QrCode", {
    W: 25,
    H: 25,
    Content: "https://example.com",
    ErrorCorrection: 1,
  });
  const parsed = parseLbrn2(project(layer(0, { type: "Scan" }) + code));
  const { at } = readPng(await lbrn2ToPng(parsed, { width: 25 }));
  // The ninth row starts with the level and the mask: here Q and 0.
  assertEquals([0, 1, 2, 3, 4].map((x) => at(x, 8)[3] / 255), [0, 1, 1, 0, 1]);
});

Deno.test("qr_code: the fixture decodes, and its modules are merged", async () => {
  const parsed = parseLbrn2(fixture("qr_code"));
  parsed.LightBurnProject.CutSetting = [{ index: 0, name: "", type: "Scan" }];
  const { data, width, height } = readPng(
    await lbrn2ToPng(parsed, { width: 200, margin: 4, backgroundColor: "white" }),
  );
  assertEquals(
    jsQR(new Uint8ClampedArray(data), width, height).data,
    "https://example.org/part/12",
  );
  // The first outline is the whole of a finder pattern: 7 of the 29 modules on a side.
  const { verbs, points } = draw(fixture("qr_code")).shapes[0];
  assertEquals(verbs.slice(0, 5).join(""), "MLLLZ");
  assertNear([points[4] - points[0], points[5] - points[1]], [25 * 7 / 29, 25 * 7 / 29]);
});

Deno.test("tabs: a warning without the option; with it, two open paths of 116 mm in all", () => {
  assertEquals(draw(fixture("tabs")).codes, ["tabs-ignored"]);
  const { shapes, codes } = draw(fixture("tabs"), { tabs: true });
  assertEquals([shapes.map(({ verbs }) => verbs.join("")), codes], [["MLLL", "MLLL"], []]);
  assertEquals(
    inspectLbrn2(parseLbrn2(fixture("tabs")), { tabs: true }).layers[0].cutLengthMm,
    116,
  );
});

Deno.test("all_layers_hidden: a warning, and outputOnly shows the layer", () => {
  assertEquals(draw(fixture("all_layers_hidden")).codes, ["hidden-layer-runs", "empty-drawing"]);
  const { size, layers, codes } = draw(fixture("all_layers_hidden"), { outputOnly: true });
  assertEquals([size, layers[0].visible, codes], [[10, 10], true, []]);
});

Deno.test("markup_in_names: the name reads back, and makes no element", () => {
  const svg = lbrn2ToSvg(parseLbrn2(fixture("markup_in_names")));
  const [layer] = parse(svg, { ignoreWhitespace: true }).root.children;
  assertEquals(layer.attributes["inkscape:label"], 'a"><script>x()</script> -- &');
  assert(!svg.includes("<script"));
});

Deno.test("one_broken_shape: the warning names the second shape and index 7", () => {
  assertMatch(draw(fixture("one_broken_shape")).warnings[0].message, /^Shape 2 .*index 7/);
});

Deno.test("windows_1252: the layer keeps its name", () => {
  assertEquals(draw(fixture("windows_1252")).layers[0].name, "Träger für Tür");
});

Deno.test("cut_off and lfs_pointer: errors that say what they are", () => {
  assertThrows(() => parseLbrn2(fixture("cut_off")), ConversionError, "ends early, at line 4");
  assertThrows(() => parseLbrn2(fixture("lfs_pointer")), ConversionError, "Git LFS pointer");
});

Deno.test("star: one point is straight up, and there is no warning", () => {
  const { shapes: [{ points }], box, codes } = draw(fixture("star"));
  assertNear(points.slice(0, 2), [50, box[1]]);
  assertEquals([points.length, codes], [20, []]);
});

Deno.test("pages: one filled square from the page Back, and a warning that names Front", () => {
  const { shapes, warnings, codes } = draw(fixture("pages"));
  assertEquals([shapes.length, codes], [1, ["other-pages"]]);
  assertMatch(warnings[0].message, /2 "Back" is drawn.*1 "Front"/);
  assertEquals(inspectLbrn2(parseLbrn2(fixture("pages"))).layers[0].filledAreaMm2, 1600);
});

Deno.test("page_left_empty: no warning", () => {
  assertEquals(draw(fixture("page_left_empty")).codes, []);
});

Deno.test("global_repeat: the layer is run 200 times", () => {
  const [{ repeat, passes }] = inspectLbrn2(parseLbrn2(fixture("global_repeat"))).layers;
  assertEquals([repeat, passes], [200, 1]);
});

Deno.test("sub_layer: a fill at 300 mm/s and 20%, then 120 mm of cut at 5 mm/s and 90%", () => {
  const [{ runs, cutLengthMm }] = inspectLbrn2(parseLbrn2(fixture("sub_layer"))).layers;
  assertEquals(
    runs.map(({ mode, speedMmPerSecond, powerPercent }) => [mode, speedMmPerSecond, powerPercent]),
    [["fill", 300, 20], ["line", 5, 90]],
  );
  assertEquals(cutLengthMm, 120);
});

Deno.test("kerf: a warning and the report say that the offset of 0.2 mm is not applied", () => {
  const { warnings, codes } = draw(fixture("kerf"));
  assertEquals(codes, ["setting-not-applied"]);
  assertMatch(warnings[0].message, /not applied.*kerf offset of 0\.2 mm/);
  const [{ notApplied }] = inspectLbrn2(parseLbrn2(fixture("kerf"))).layers;
  assertEquals(notApplied, ["a kerf offset of 0.2 mm"]);
});

Deno.test("variable_text_with_outline: the warning that it gets without an outline", () => {
  const causesOf = (xml) =>
    draw(xml, { fonts }).warnings.filter(({ code }) => code === "unsupported-feature")
      .map(({ message }) => message.split(": ")[1]);
  const without = causesOf(project(shape("Text", { Str: "i", H: 10, Eval: 4 })));
  assertEquals(without.length, 1);
  assertEquals(causesOf(fixture("variable_text_with_outline")), without);
});

Deno.test("old_centering: no warning", () => {
  assertEquals(draw(fixture("old_centering"), { fonts }).codes, []);
});

Deno.test("right_to_left: the year reads 2024, to the left of the word", () => {
  const contoursOf = ({ shapes }) => subpathsOf(shapes[0]).map((path) => new Box().addPath(path));
  const line = draw(fixture("right_to_left"), { fonts });
  const year = draw(new TextDecoder().decode(fixture("right_to_left")).replace("שלום ", ""), {
    fonts,
  });
  const leftPart = contoursOf(line).filter(({ minX }) => minX < year.box[2]);
  assertEquals([leftPart, line.codes], [contoursOf(year), []]);
  assert(line.box[2] > year.box[2] + 15, "the word is to the right");
});

Deno.test("fill_over_picture: the picture's squares can be told apart, under any colour", async () => {
  const xml = new TextDecoder().decode(fixture("fill_over_picture"));
  for (const index of ["3", "0"]) {
    const { at } = await pictureOf(xml.replaceAll('"3"', `"${index}"`), { width: 100 });
    assert(Math.abs(at(5, 95)[0] - at(95, 95)[0]) > 100, `under layer ${index}`);
  }
});

Deno.test("example: draws with no warning and no fonts", () => {
  const { codes, layers } = draw(fixture("example"));
  assertEquals(codes, []);
  assertEquals(layers.map(({ name }) => name), ["Lettering", "Pines", "Sun", "Score", "Cut"]);
});
