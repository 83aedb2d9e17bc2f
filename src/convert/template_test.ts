import { assertEquals, assertRejects } from "@std/assert";
import { ConversionError, parseLbrn2 } from "../../mod.ts";
import { convert } from "../entries/convert.ts";
import { layer, project } from "../testing/projects.ts";

const TEMPLATE = project(
  layer(1, { type: "Scan", name: "Engrave", speed: 300, maxPower: 20, interval: 0.08 }) +
    layer(2, { name: "Cut", speed: 8, minPower: 60, maxPower: 90, numPasses: 2, kerf: 0.1 }),
);
const SVG = `<svg width="9mm" height="9mm" viewBox="0 0 9 9"><circle r="1" fill="blue"/>
  <path d="M0 0H9" stroke="#f00"/><path d="M0 1H9" stroke="lime"/></svg>`;

async function projectWith(options) {
  const warnings = [];
  const onWarning = ({ code, message }) => warnings.push(`${code}: ${message}`);
  const bytes = await convert(SVG, { to: "lbrn2", settingsFrom: TEMPLATE, onWarning, ...options });
  const { CutSetting } = parseLbrn2(bytes).LightBurnProject;
  return { warnings, settingOf: (index) => CutSetting.find((one) => one.index === index) };
}

Deno.test("template: layers take all the settings of those with their colours", async () => {
  const { settingOf, warnings } = await projectWith();
  const { name, speed, minPower, maxPower, numPasses, kerf } = settingOf(2);
  assertEquals([name, speed, minPower, maxPower, numPasses, kerf], ["Cut", 8, 60, 90, 2, 0.1]);
  assertEquals([settingOf(1).type, settingOf(1).interval], ["Scan", 0.08]);
  assertEquals(settingOf(3).speed, undefined);
  assertEquals(
    warnings.filter((warning) => warning.includes('3 "C03"')).map((line) => line.split(":")[0]),
    ["unknown-layer", "no-laser-settings"],
  );
});

Deno.test("template: set wins over it, and the least power never passes the most", async () => {
  const { settingOf } = await projectWith({ set: [{ layer: "Cut", power: 40 }] });
  assertEquals([settingOf(2).speed, settingOf(2).minPower, settingOf(2).maxPower], [8, 40, 40]);
});

Deno.test("template: one that cannot be read is named as the cause", async () => {
  await assertRejects(() => projectWith({ settingsFrom: SVG }), ConversionError, "The template");
});
