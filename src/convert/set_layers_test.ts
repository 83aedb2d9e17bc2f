import { assertEquals, assertThrows } from "@std/assert";
import { ConversionError } from "../base/errors.ts";
import { runsOf } from "../geometry/runs.ts";
import { draw, fixture, layer, project, rect } from "../testing/projects.ts";
import { setLayers } from "./set_layers.ts";

const TWO = draw(project(
  layer(1, { name: "Lid", speed: 1, maxPower: 1 }) + layer(2, { speed: 2, maxPower: 2 }) +
    rect({ CutIndex: 1 }) + rect({ CutIndex: 2 }),
));
const runsIn = ({ layers }) =>
  layers.flatMap(runsOf).map((run) => `${run.mode} ${run.speedMmPerSecond} ${run.powerPercent}`);

Deno.test("set: finds a layer by name, index or colour, and leaves the rest as it is", () => {
  for (const word of ["lid", 1, "1", "C01", "blue", "#00f", "0000FF"]) {
    const drawing = setLayers(TWO, [{ layer: word, speed: 9 }]);
    assertEquals(runsIn(drawing), ["line 9 1", "line 2 2"], `${word}`);
  }
  const [lid] = setLayers(TWO, [{ layer: 1, mode: "fill", passes: 3, output: false }]).layers;
  assertEquals([lid.mode, lid.passes, lid.output, lid.name], ["fill", 3, false, "Lid"]);
});

Deno.test("set: each run keeps its own speed and power", () => {
  const after = (edit) => runsIn(setLayers(draw(fixture("sub_layer")), [{ layer: 0, ...edit }]));
  assertEquals(after({ power: 30 }), ["fill 300 30", "line 5 90"]);
  assertEquals(after({ run: 2, speed: 7 }), ["fill 300 20", "line 7 90"]);
  assertEquals(after({ mode: "line" }), ["line 5 90"]);
  assertThrows(() => after({ run: 3, speed: 7 }), ConversionError, "at most 2");
});

Deno.test("set: an unknown layer or a bad value is never passed over", () => {
  assertThrows(() => setLayers(TWO, [{ layer: "Cut", speed: 1 }]), ConversionError, '1 "Lid"');
  const codes = [];
  setLayers(TWO, [{ layer: "Cut" }, { layer: 1 }], ({ code }) => codes.push(code));
  assertEquals(codes, ["unknown-layer"]);
  for (const edit of [{ speed: 0 }, { power: 101 }, { passes: 1.5 }, { mode: "image" }]) {
    assertThrows(() => setLayers(TWO, [{ layer: 1, ...edit }]), ConversionError);
  }
});

Deno.test("set: a layer's name wins over another's index", () => {
  const drawing = draw(project(
    layer(1, { name: "2" }) + layer(2, { name: "C01" }) + layer(3, { name: "c01" }) +
      rect({ CutIndex: 1 }) + rect({ CutIndex: 2 }) + rect({ CutIndex: 3 }),
  ));
  const indicesSet = (word) =>
    setLayers(drawing, [{ layer: word, speed: 9 }]).layers
      .filter(({ speedMmPerSecond }) => speedMmPerSecond === 9).map(({ index }) => index);
  assertEquals(["2", 2, "C02", "C01", "c01", "1"].map(indicesSet), [[1], [2], [2], [2], [3], [1]]);
});
