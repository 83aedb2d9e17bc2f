import { assertEquals, assertMatch } from "@std/assert";
import { layer, project } from "../testing/projects.ts";
import { readDrawing } from "./convert.ts";
import type { ReadOptions } from "./options.ts";

const SVG = `<svg width="9mm" height="9mm" viewBox="0 0 9 9" fill="none" stroke="blue">
  <circle r="1"/><path d="M2 2H9V9H2V2.05"/></svg>`;

async function warningsWith(options: ReadOptions): Promise<string[]> {
  const warnings: string[] = [];
  await readDrawing(SVG, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return warnings;
}

Deno.test("edit: open paths on a layer that is made to fill get a warning", async () => {
  const settingsFrom = project(layer(1, { type: "Scan" }));
  for (const options of [{ settingsFrom }, { set: [{ layer: 1, mode: "fill" as const }] }]) {
    assertMatch((await warningsWith(options)).join(), /^Layer 1 .* its 1 open path;/);
    assertEquals(await warningsWith({ ...options, join: 0.1 }), []);
  }
  assertEquals(await warningsWith({ set: [{ layer: 1, mode: "fill+line" }] }), []);
});
