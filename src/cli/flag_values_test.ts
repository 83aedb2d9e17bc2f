import { assertEquals, assertThrows } from "@std/assert";
import { readFlags } from "./flags.ts";

const settingsOf = (...args) => readFlags(args).settings;

Deno.test("flags: --set may be repeated, and a layer's name may hold a colon", () => {
  assertEquals(
    settingsOf("--set", "Ply: 3 mm:Speed=10mm/s,power=80%,mode=LINE", "--set=2:output=off").set,
    [{ layer: "Ply: 3 mm", speed: 10, power: 80, mode: "line" }, { layer: "2", output: false }],
  );
});

Deno.test("flags: a list that PowerShell has given spaces for its commas is read the same", () => {
  for (const comma of [",", " "]) {
    const args = ["--format", "svg,DXF", "--layers", "0,2", "--set", "0:speed=1,power=2"];
    assertEquals(settingsOf(...args.map((arg) => arg.replace(",", comma))), {
      format: ["svg", "dxf"],
      layers: ["0", "2"],
      set: [{ layer: "0", speed: 1, power: 2 }],
    });
  }
});

Deno.test("flags: a bad value is refused with what was expected", () => {
  const faults = [
    ["--set", "Cut", "such as Cut:speed"],
    ["--set", "Cut:sped=1", "the names speed, power"],
    ["--set", "Cut:power=101", "power to be a number from 0 to 100"],
    ["--set", "Cut:speed=2,5", "NAME=VALUE"],
    ["--bed", "400", "such as 400x300"],
    ["--format", "svg,gif", "one or more of"],
    ["--units", "feet", "one of mm"],
  ];
  for (const [flag, value, words] of faults) {
    assertThrows(() => settingsOf(flag, value), Error, words);
  }
  assertEquals(settingsOf("--bed", "400X300mm").bed, { widthMm: 400, heightMm: 300 });
});
