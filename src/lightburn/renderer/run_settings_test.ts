import { assertEquals } from "@std/assert";
import { runsOf } from "../../geometry/runs.ts";
import { draw, layer, project, rect, subLayer } from "../../testing/projects.ts";

const layerOf = (settings, more) => draw(project(layer(0, settings, more) + rect())).layers[0];
const briefly = (drawn) => runsOf(drawn).map((run) => `${run.mode} ${run.speedMmPerSecond}`);

Deno.test("runs: each sub-layer is a run with its own settings, and takes none from the layer", () => {
  const drawn = layerOf(
    { type: "Scan", speed: 300, maxPower: 20, numPasses: 3 },
    subLayer("Cut", { speed: 5 }) + subLayer("Offset", { speed: 50, maxPower: 9 }),
  );
  assertEquals(drawn.mode, "fill+line");
  assertEquals(briefly(drawn), ["fill 300", "line 5", "fill 50"]);
  assertEquals(drawn.runs.map((run) => [run.powerPercent, run.passes]), [[20, 3], [undefined, 1], [
    9,
    1,
  ]]);
});

Deno.test("runs: those that are switched off count for nothing, the first included", () => {
  const off = { type: "Scan", speed: 300, suboutput: 0 };
  const drawn = layerOf(off, subLayer("Scan", { suboutput: 0 }) + subLayer("Cut", { speed: 5 }));
  assertEquals([drawn.mode, drawn.speedMmPerSecond, briefly(drawn)], ["line", 5, ["line 5"]]);
  assertEquals(layerOf(off).output, false);
});

Deno.test("runs: how a fill is swept is told only where it is not the usual way", () => {
  assertEquals(layerOf({ type: "Scan", angle: 0, bidir: 1, scanOpt: "mergeAll" }).runs, undefined);
  const unusual = {
    angle: 45,
    crossHatch: 1,
    bidir: 0,
    overscan: 0,
    scanOpt: "byGroup",
    floodFill: 1,
  };
  assertEquals(layerOf({ type: "Scan", ...unusual }).runs[0].scan, {
    angleDegrees: 45,
    crossHatch: true,
    oneWay: true,
    overscanPercent: 0,
    separately: "groups",
    flood: true,
  });
});
