import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { layer, project, rect } from "../src/testing/projects.ts";
import { minimize } from "./minimize.ts";

Deno.test("minimize: drops what is private or idle, and keeps what is drawn", () => {
  const xml = project(
    `<Thumbnail Source="secret"/><Notes Notes="secret"/><UIPrefs><secret Value="1"/></UIPrefs>` +
      layer(1, { name: "Lid &amp; box", speed: 20, kerf: "secret" }) +
      layer(7, { name: "secret" }) +
      rect({ CutIndex: 1, Name: "secret", Odd: "kept" }),
    { DeviceName: "secret", MirrorX: "True" },
  );
  const small = minimize(new TextEncoder().encode(xml));
  assert(!small.includes("secret"), small);
  for (const kept of ['MirrorX="True"', "Lid &amp; box", '<speed Value="20"/>', 'Odd="kept"']) {
    assertStringIncludes(small, kept);
  }
  assertEquals(minimize(new TextEncoder().encode(small)), small);
});
