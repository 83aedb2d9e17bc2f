import { assert, assertEquals, assertMatch } from "@std/assert";
import { inspectLbrn2, parseLbrn2 } from "../../mod.ts";
import { command } from "../testing/command.ts";
import { inFolder } from "../testing/folder.ts";
import { sizeOf } from "../testing/pictures.ts";
import { fixture, layer, project, rect, testFile, TINY_PNG } from "../testing/projects.ts";

Deno.test("inspect command: prints a table, or the library's report as JSON", () => {
  const input = fixture("example"), { stdout } = command(".", "inspect -", { input });
  assertMatch(stdout, /^Size: +256 x 100 mm$/m);
  assertMatch(stdout, /^2 +Cut +#FF0000 +line +20 +80 +2 +28 +1223\.98 +0 +2 min \d+ s$/m);
  assertEquals(
    JSON.parse(command(".", "inspect - --json", { input }).stdout),
    JSON.parse(JSON.stringify(inspectLbrn2(parseLbrn2(input)))),
  );
  assertEquals(command(".", "inspect - --strict", { input: fixture("tabs") }).code, 4);
});

Deno.test("inspect command: lists pages, every run, and what is not applied", () => {
  const printed = (name) => command(".", "inspect -", { input: fixture(name) }).stdout;
  assertMatch(printed("pages"), /^Pages: +1 Front: 1 shape\n +2 Back: 1 shape \(open\)$/m);
  assertMatch(printed("sub_layer"), /run 1 +fill +300 +20 +1 .*\n +run 2 +line +5 +90 +1 +2\d s$/m);
  assertMatch(printed("global_repeat"), /run 200 times$/m);
  assertMatch(printed("kerf"), /not applied: .*0\.2 mm/);
});

Deno.test("inspect command: the time follows the machine, and is unknown without a speed", () => {
  const input = project(layer(0, { speed: 100 }) + rect());
  const secondsWith = (flags) =>
    JSON.parse(command(".", `inspect - --json ${flags}`, { input }).stdout).seconds;
  assert(secondsWith("--acceleration 10 --travel-speed 5") > 5 * secondsWith(""));
  const { stdout } = command(".", "inspect -", { input: testFile("illustrator_points.svg") });
  assertMatch(stdout, /^Size: +50.8 x 25.4 mm\nTime: +unknown: no speed is set for 2 "C02"$/m);
});

Deno.test("inspect command: a project's text cannot steer the terminal", () => {
  const name = "a\x1b[2J\x9b\u202eb";
  const input = project(`${layer(0, { name, hide: 1 })}<Notes Notes="${name}"/>${rect()}`);
  const json = command(".", "inspect - --json", { input }).stdout;
  const { stdout } = command(".", "inspect -", { input }),
    { stderr } = command(".", "-", { input });
  for (const text of [json, stdout, stderr]) {
    assert(text.includes("a\\u001b[2J") && !/[^\P{Cc}\n]|\u202e/u.test(text), text);
  }
  assertEquals(JSON.parse(json).layers[0].name, name);
});

Deno.test("inspect command: saves the thumbnail, or says that there is none", () =>
  inFolder(
    { "a.lbrn2": project(`<Thumbnail Source="${TINY_PNG}"/>`), "b.lbrn2": project("") },
    (folder) => {
      assertEquals(command(folder, "inspect a.lbrn2 --thumbnail t.png").code, 0);
      assertMatch(command(folder, "inspect b.lbrn2 --thumbnail t.png").stderr, /project has none/);
      assertEquals(sizeOf(Deno.readFileSync(`${folder}/t.png`)), [2, 2]);
    },
  ));
