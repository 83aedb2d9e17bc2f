import { assertEquals, assertThrows } from "@std/assert";
import { ConversionError } from "../base/errors.ts";
import { draw, layer, project, rect, shape, TINY_PNG } from "../testing/projects.ts";
import { idOf, selectLayers } from "./select_layers.ts";

const drawing = draw(project(
  layer(0, { type: "Image" }) + layer(1, { name: "Lid", hide: 1 }) + layer(2, { doOutput: 0 }) +
    rect() + shape("Bitmap", { W: 4, H: 4, Data: TINY_PNG }) +
    rect({ CutIndex: 1, at: "50 0" }) + rect({ CutIndex: 2 }),
));
const chosen = (choice) => selectLayers(drawing, choice).layers.map(idOf);

Deno.test("select layers: by index, name or id, and what the laser would run", () => {
  assertEquals(chosen({ layers: [0] }), ["images-0", "layer-0"]);
  assertEquals(chosen({ layers: ["images-0", "c02"] }), ["images-0", "layer-2"]);
  assertEquals(chosen({ outputOnly: true }), ["images-0", "layer-0", "layer-1"]);
});

Deno.test("select layers: a hidden layer that is chosen is shown, and measured", () => {
  const { layers, bounds } = selectLayers(drawing, { layers: [" lid"] });
  assertEquals([layers[0].visible, bounds.minX, bounds.maxX], [true, 45, 55]);
});

Deno.test("select layers: an unknown one is a warning, and an error if none is known", () => {
  const codes = [];
  assertEquals(chosen({ layers: [2, 9], onWarning: ({ code }) => codes.push(code) }), ["layer-2"]);
  assertEquals(codes, ["unknown-layer"]);
  assertThrows(() => chosen({ layers: [9] }), ConversionError, '1 "Lid"');
});

Deno.test("select layers: a layer's name wins over another's index", () => {
  const numbered = draw(project(
    layer(1, { name: "2" }) + layer(2) + rect({ CutIndex: 1 }) + rect({ CutIndex: 2 }),
  ));
  const idsFor = (word) => selectLayers(numbered, { layers: [word] }).layers.map(idOf);
  assertEquals(["2", 2, "C02"].map(idsFor), [["layer-1"], ["layer-2"], ["layer-2"]]);
});
