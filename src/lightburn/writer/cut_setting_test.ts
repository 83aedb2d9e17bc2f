import { assertEquals } from "@std/assert";
import { parseLbrn2 } from "../../../mod.ts";
import { drawingWith, rewrite } from "../../testing/rewrite.ts";
import { draw, layer, project, rect, subLayer } from "../../testing/projects.ts";

const OWN = { index: 0, name: "A", priority: 0 };

/** The layer that is written for a project's, after these changes to its drawing. */
function edited(settings, changes, more = "") {
  const drawing = draw(project(layer(0, { ...OWN, ...settings }, more) + rect()));
  const layers = [{ ...drawing.layers[0], ...changes }];
  return rewrite({ ...drawing, layers }).project.CutSetting[0];
}

Deno.test("project settings: all are kept, with those that we don't know or that are off", () => {
  const settings = {
    ...OWN,
    type: "Scan",
    suboutput: 0,
    globalRepeat: 3,
    hide: 1,
    future: "a&lt;b",
  };
  const more = subLayer("Cut", { kerf: 0.1, subname: "007" }) + subLayer("Offset", { doOutput: 0 });
  const [source] = parseLbrn2(project(layer(0, settings, more))).LightBurnProject.CutSetting;
  assertEquals(edited(settings, {}, more), source);
});

Deno.test("project settings: an edited field wins, and takes what would undo it along", () => {
  const stored = { speed: 9, maxPower: 80, minPower: 70, runBlower: 1, LinkPath: "ply/3/cut" };
  assertEquals(
    edited(stored, { powerPercent: 50, passes: 2, output: false }),
    {
      ...OWN,
      type: "Cut",
      speed: 9,
      maxPower: 50,
      minPower: 50,
      runBlower: true,
      numPasses: 2,
      doOutput: false,
    },
  );
});

Deno.test("project settings: an edited mode keeps the rest, and leaves no run behind", () => {
  assertEquals(edited({ speed: 9, zOffset: 1 }, { mode: "fill" }), {
    ...OWN,
    type: "Scan",
    speed: 9,
    zOffset: 1,
  });
  const cut = subLayer("Cut", { speed: 5, kerf: 0.1 });
  assertEquals(
    edited({ type: "Scan", speed: 300 }, { mode: "line", speedMmPerSecond: 6 }, cut),
    { ...OWN, type: "Cut", speed: 6, kerf: 0.1 },
  );
  assertEquals(
    edited({ speed: 9, kerf: 0.1, doOutput: 0 }, { mode: "fill+line", output: true }),
    {
      ...OWN,
      type: "Scan",
      speed: 9,
      doOutput: true,
      SubLayer: [{ type: "Cut", speed: 9, kerf: 0.1 }],
    },
  );
});

Deno.test("project settings: a layer whose runs were all off can be switched on", () => {
  assertEquals(edited({ suboutput: 0 }, {}).suboutput, false);
  assertEquals(edited({ suboutput: 0 }, { output: true }), { ...OWN, type: "Cut" });
});

Deno.test("project settings: a fill with a cut is a fill with a sub-layer", () => {
  const [{ type, SubLayer }] = rewrite(drawingWith({ mode: "fill+line" })).project.CutSetting;
  assertEquals([type, SubLayer], ["Scan", [{ type: "Cut", speed: 10, maxPower: 50 }]]);
});

Deno.test("project settings: no speed or power is made up, and a warning says where to set them", () => {
  const unset = { speedMmPerSecond: undefined, powerPercent: undefined };
  const { project, warnings } = rewrite(
    drawingWith(unset, {}, { powerPercent: undefined }, { ...unset, output: false }),
  );
  assertEquals(project.CutSetting[0], { type: "Cut", index: 0, name: "L0", priority: 0 });
  assertEquals(warnings, [{
    code: "no-laser-settings",
    message:
      'No speed or no power is stated for layers 0 "L0", 2 "L2"; set both before the job is run',
  }]);
});

Deno.test("project settings: what cannot be written is named", () => {
  const { warnings, drawn } = rewrite(
    drawingWith({ notApplied: ["perforation"] }, { projectSettings: [{ "a><b": 1 }] }),
  );
  assertEquals(drawn.layers.length, 2);
  assertEquals(warnings.map(({ code, message }) => `${code}: ${message}`), [
    'not-kept: Layer 0 "L0" is written without perforation',
    'not-kept: Layer 1 "L1" is written without the setting "a><b", whose name a project cannot hold',
  ]);
});
