import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { ConversionError, drawingToLbrn2, parseLbrn2 } from "../../../mod.ts";
import { bytesOf } from "../../base/binary_text.ts";
import { IDENTITY, transformPoints } from "../../geometry/matrix.ts";
import { drawingWith, rewrite, SQUARE } from "../../testing/rewrite.ts";
import { assertNear, draw, fixture, project, shape, TINY_PNG } from "../../testing/projects.ts";
import { randomDrawing } from "../../testing/random_drawing.ts";
import { assertSameDrawing } from "../../testing/same_drawing.ts";

const pathOf = (verbs, points) => ({ kind: "path", verbs: [...verbs], points });
const shapesOf = (...shapes) => rewrite(drawingWith({ shapes })).project.Shape;

Deno.test("property: a random drawing comes back from its project as it was", () => {
  for (let seed = 1; seed <= 150; seed++) {
    const drawing = randomDrawing(seed);
    const xml = drawingToLbrn2(drawing);
    assertSameDrawing(draw(xml), drawing, `seed ${seed}`);
    assertEquals(drawingToLbrn2(randomDrawing(seed)), xml);
  }
});

for (
  const name of ["example", "mirror_x", "picture_reused", "qr_code", "star", "sub_layer", "tabs"]
) {
  Deno.test(`project writer: ${name} comes back as it was`, () => {
    const drawing = draw(fixture(name));
    assertSameDrawing(rewrite(drawing).drawn, drawing);
  });
}

Deno.test("project writer: the design is in the bed's corner with Y up, hidden layers too", () => {
  const { xml, project } = rewrite(drawingWith(
    { shapes: [pathOf("MLL", [-10, 5, -10, 25, 20, 25])] },
    { visible: false, shapes: [{ ...SQUARE, x: -12, y: 17 }] },
  ));
  assertEquals([project.MirrorX, project.MirrorY], [false, false]);
  assertEquals(project.Shape[0].parsedVerts, [{ x: 2, y: 22 }, { x: 2, y: 2 }, { x: 32, y: 2 }]);
  assertMatch(xml, /"Rect" CutIndex="1" W="10" H="10" Cr="0"><XForm>1 0 0 1 5 5</);
});

Deno.test("project writer: rectangles and ellipses stay so, oval corners included", () => {
  const ellipse = { kind: "ellipse", cx: 5, cy: 5, rx: 5, ry: 2 };
  const [rect, oval] = shapesOf({ ...SQUARE, rx: 4, ry: 1 }, ellipse);
  assertEquals([rect.Type, rect.W, rect.H, rect.Cr, rect.XForm.d], ["Rect", 10, 40, 4, 0.25]);
  assertEquals([oval.Type, oval.Rx, oval.Ry], ["Ellipse", 5, 2]);
});

Deno.test("project writer: lists are explicit, and a handle has both coordinates", () => {
  const curve = pathOf("MCZ", [0, 4, 1, 4, 0, 0, 4, 0]);
  for (const { VertList, PrimList, VertID } of shapesOf(curve, curve)) {
    assertEquals([VertList, PrimList], ["V0 0c0x1c0y0c1x1V4 4c0x1c1x0c1y4", "B0 1L1 0"]);
    assertEquals(VertID, undefined);
  }
});

Deno.test("project writer: a loop that starts where an open subpath ends is still closed", () => {
  const path = pathOf("MLMLLZM", [0, 0, 5, 5, 5, 5, 9, 5, 9, 9, 7, 7]);
  const { drawn } = rewrite(drawingWith({ shapes: [path] }));
  assertEquals(drawn.shapes.map(({ verbs }) => verbs.join("")), ["ML", "MLLZ"]);
});

Deno.test("project writer: a group holds its shapes of every layer, however deep", () => {
  const inGroups = (...groups) => ({ shapes: [{ ...SQUARE, groups }] });
  const [outer] = rewrite(drawingWith(inGroups(7), inGroups(7, 9))).project.Shape;
  assertEquals(outer.Children.map(({ Type }) => Type), ["Rect", "Group"]);
  assertEquals(outer.Children[1].Children[0].CutIndex, 1);

  const deep = inGroups(...Array.from({ length: 400 }, (_, i) => i));
  assertEquals(rewrite(drawingWith(deep)).drawn.shapes[0].groups.length, 200);
});

Deno.test("project writer: a shape keeps its tabs and its share of the power", () => {
  const shapes = [{ ...SQUARE, rx: 2, ry: 1, tabs: [5, 0, 10, 5], powerScalePercent: 40 }];
  const drawing = drawingWith({ shapes });
  const { drawn, project } = rewrite(drawing);
  assertSameDrawing(drawn, drawing);
  assertEquals(project.CutSetting[0].tabsEnabled, true);
});

Deno.test("project writer: text that has no outline stays text, in its place", () => {
  const text = { Str: "a &lt;b&#10;c", Font: "Impact,-1,100,5,75,1", H: 8, LS: 5, LnS: 20, Ah: 1 };
  const drawing = draw(project(shape("Text", { ...text, at: "0 1 -1 0 30 40" })));
  assertSameDrawing(rewrite(drawing).drawn, drawing);

  const lines = [0, 10, 15].map((y) => ({ text: "x", y }));
  const uneven = rewrite(drawingWith({ shapes: [{ ...drawing.shapes[0], lines }] })).drawn.shapes;
  assertNear(uneven.map(({ matrix }) => uneven[0].matrix.e - matrix.e), [0, 10, 15], 1e-5);
});

Deno.test("project writer: a JPEG that Exif turns is turned by its matrix instead", () => {
  // No more than the header of a picture 2 pixels wide and 1 high.
  const rest = "\xff\xc0\0\x0b\x08\0\x01\0\x02\x01\x01\x11\0\xff\xd9";
  const exif = "\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\b\0\x01\x01\x12\0\x03\0\0\0\x01\0#\0\0\0\0\0\0";
  const picture = {
    kind: "picture",
    width: 10,
    height: 20,
    matrix: IDENTITY,
    mediaType: "image/jpeg",
  };
  // Where the first stored row starts and ends, in a box that reaches from y = -20 to 0.
  const firstRows = { 3: [10, 0, 0, 0], 5: [0, -20, 0, 0], 6: [10, -20, 10, 0], 8: [0, 0, 0, -20] };
  for (const [orientation, ends] of Object.entries(firstRows)) {
    const base64 = btoa(`\xff\xd8${exif.replace("#", String.fromCharCode(orientation))}${rest}`);
    const { shapes: [written], size } =
      rewrite(drawingWith({ shapes: [{ ...picture, base64 }] })).drawn;
    assertEquals([atob(written.base64), size], [`\xff\xd8${rest}`, [10, 20]]);
    assertNear(transformPoints([0, 0, written.width, 0], written.matrix), ends);
  }
});

Deno.test("project writer: a name stays text", () => {
  const name = '"/><Shape Type="Rect"/> & ]]> \'Tür\'\n\t切割 ';
  const { drawn } = rewrite(drawingWith({ name }));
  assertEquals([drawn.layers[0].name, drawn.shapes.length], [name, 1]);
});

Deno.test("project writer: a thumbnail is stored, if it is a PNG", () => {
  const withThumbnail = (thumbnail) => drawingToLbrn2(drawingWith({}), { thumbnail });
  const { Thumbnail } = parseLbrn2(withThumbnail(bytesOf(atob(TINY_PNG)))).LightBurnProject;
  assertEquals(Thumbnail, TINY_PNG);
  for (const bad of [bytesOf("GIF89a"), TINY_PNG]) {
    assertThrows(() => withThumbnail(bad), ConversionError, "the bytes of a PNG file");
  }
});

Deno.test("project writer: an empty drawing is an empty project, and no drawing is refused", () => {
  assertEquals(rewrite(drawingWith()).project.Shape, []);
  assertThrows(() => drawingToLbrn2(parseLbrn2(fixture("kerf"))), TypeError, "expected a Drawing");
  const broken = drawingWith({ shapes: [{ ...SQUARE, x: NaN }] });
  assert(assertThrows(() => drawingToLbrn2(broken), ConversionError).code === "limit");
});
