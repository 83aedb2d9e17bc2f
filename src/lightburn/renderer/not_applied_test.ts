import { assertEquals } from "@std/assert";
import { draw, layer, project, rect, shape, TINY_PNG } from "../../testing/projects.ts";

const PICTURE = shape("Bitmap", { W: 5, H: 5, Data: TINY_PNG });
const TABBED = rect({}, "<Tabs>0,5</Tabs>");

/** What the layer lists, which is also what the warnings say. */
function notAppliedOf(settings, shapes = settings.type === "Image" ? PICTURE : rect(), more = "") {
  const { layers, warnings } = draw(project(layer(0, settings, more) + shapes));
  const phrases = layers[0].notApplied ?? [];
  const warned = warnings.filter(({ code }) => code === "setting-not-applied");
  assertEquals(warned.map(({ message }) => message.split(": ")[1]), phrases);
  return phrases;
}

const SETTINGS = [
  ["Cut", "kerf", -0.1, "a kerf offset of -0.1 mm"],
  ["Cut", "perforate", 1, "perforation"],
  ["Cut", "dotMode", 1, "dot mode"],
  ["Cut", "enablePPI", 1, "a set number of pulses per inch"],
  ["Cut", "overcut", 2, "an overcut of 2 mm"],
  ["Cut", "leadIn", 1, "a lead-in"],
  ["Cut", "leadOut", 1, "a lead-out"],
  ["Cut", "wobbleEnable", 1, "wobble"],
  ["Cut", "usePen", 1, "a pen in place of the laser"],
  ["Scan", "uOffset", 50, "a shift along the U axis of 50 mm"],
  ["Scan", "rampLength", 0.5, "a ramp of 0.5 mm"],
  ["Image", "negative", 1, "a negative image"],
  ["Image", "useDotCorrection", 1, "dot width correction"],
  ["Image", "ditherMode", "threshold", "the image mode threshold"],
];

for (const [type, name, value, phrase] of SETTINGS) {
  Deno.test(`not applied: ${name} warns when it is on, and only then`, () => {
    assertEquals(notAppliedOf({ type, [name]: value }), [phrase]);
    assertEquals(notAppliedOf({ type, [name]: 0 }), []);
  });
}

Deno.test("not applied: a layer is quiet without shapes, or in a mode that ignores the setting", () => {
  assertEquals(draw(project(layer(1, { kerf: 0.2 }) + rect())).codes, []);
  assertEquals(notAppliedOf({ type: "Scan", kerf: 0.2, perforate: 1, manualTabs: 0 }), []);
  assertEquals(notAppliedOf({ type: "Tool", kerf: 0.2 }), []);
  assertEquals(notAppliedOf({ perfLen: 2, perfSkip: 1, dotSpacing: 1, tabCount: 4, PPI: 9 }), []);
});

Deno.test("not applied: a sub-layer counts unless it is switched off", () => {
  const cut = (more) => `<SubLayer type="Cut"><perforate Value="1"/>${more}</SubLayer>`;
  assertEquals(notAppliedOf({ type: "Scan" }, rect(), cut("")), ["perforation"]);
  assertEquals(notAppliedOf({ type: "Scan" }, rect(), cut('<suboutput Value="0"/>')), []);
});

Deno.test("not applied: automatic tabs, unless every shape has its own stored", () => {
  const automatic = { tabsEnabled: 1, manualTabs: 0 };
  assertEquals(notAppliedOf(automatic), ["automatic tabs"]);
  assertEquals(notAppliedOf(automatic, TABBED + rect()), ["automatic tabs"]);
  assertEquals(notAppliedOf(automatic, TABBED), []);
  assertEquals(notAppliedOf({ ...automatic, tabsEnabled: 0 }), []);
  assertEquals(notAppliedOf({ tabCutPower: 30 }, TABBED), ["a tab cut power of 30%"]);
});

Deno.test("not applied: both laser sources off", () => {
  assertEquals(notAppliedOf({ enableLaser1: 0, enableLaser2: 0 }), ["both laser sources off"]);
  assertEquals(notAppliedOf({ enableLaser1: 0, enableLaser2: 1 }), []);
});
