// Checks the converter against real projects, which are other people's and so not in the repository.
//
//   deno test -A --no-check scripts/checks/corpus.ts -- FOLDER    (it holds corpus/ and fidelity.ts)
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { parseLbrn2 } from "../../mod.ts";
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { projectsUnder } from "../corpus.ts";
import { minimize } from "../minimize.ts";
import { deno } from "../run.ts";

const shared = path.resolve(Deno.args[0]), corpus = path.join(shared, "corpus");
const projects = projectsUnder(corpus);
const sizeOf = (file) =>
  ["width", "height"].map((side) =>
    Number(fs.readFileSync(file, "utf8").match(`${side}="([\\d.]+)mm"`)[1])
  );

Deno.test("corpus: every project converts, and matches LightBurn's thumbnail and export", () =>
  inFolder({}, (out) => {
    const report = deno(["run", "-A", "cli.ts", corpus, "--out-dir", out]);
    assertMatch(report, new RegExp(`^${projects.length} converted, 0 failed$`, "m"));
    const fidelity = path.join(shared, "fidelity.ts");
    console.log(deno(["run", "-A", "--no-config", fidelity, corpus, out, "--min", "0.98"]).trim());

    const exported = filesUnder(corpus).filter((name) => name.endsWith(".export.svg"));
    assert(exported.length > 0);
    for (const name of exported) {
      const ours = sizeOf(path.join(out, name.replace(".export", "")));
      sizeOf(path.join(corpus, name)).forEach((side, i) =>
        assertAlmostEquals(ours[i], side, 0.02, name)
      );
    }
  }));

Deno.test("corpus: every project becomes a PNG", () =>
  inFolder({}, (out) => {
    deno([
      "run",
      "-A",
      "cli.ts",
      ...projects.map(({ file }) => file),
      "--out-dir",
      out,
      "--format=png",
    ]);
    assertEquals(filesUnder(out).length, projects.length);
  }));

Deno.test("corpus: text that is set lands where LightBurn put its outline", () => {
  assertMatch(deno(["run", "-A", "scripts/calibrate_text.ts", corpus]), /^\d+ of \d+ Arial/m);
});

Deno.test("corpus: every project keeps its drawing when it is minimised", () => {
  for (const { file } of projects) {
    assert(!minimize(fs.readFileSync(file)).includes("<Thumbnail"), file);
  }
});

Deno.test("corpus: the manual says of every layer setting whether it is applied", () => {
  const manual = fs.readFileSync(new URL("../../docs/format.md", import.meta.url), "utf8");
  const layers = projects
    .flatMap(({ file }) => parseLbrn2(fs.readFileSync(file)).LightBurnProject.CutSetting);
  const names = new Set(layers.flatMap((layer) => Object.keys(layer)));
  assert(names.has("kerf"));
  assertEquals([...names].filter((name) => !manual.includes(`\`${name}\``)), []);
});
