// Checks PDF in and out on other people's files, through readers that are not ours.
//
//   deno test -A --no-check scripts/checks/pdf.ts -- FOLDER    (it holds corpus/ and drawings/)
import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { ConversionError } from "../../mod.ts";
import { convert } from "../../src/entries/convert.ts";
import { pdfToSvg } from "../../src/entries/pdf.ts";
import { svgToDrawing } from "../../src/entries/svg.ts";
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { form, nestedForms, pdfOf } from "../../src/testing/pdfs.ts";
import { assertNear } from "../../src/testing/projects.ts";
import { projectsUnder } from "../corpus.ts";
import { deno, run } from "../run.ts";

const PYTHON = "/usr/bin/python3";
const shared = path.resolve(Deno.args[0]);
const pdfs = path.join(shared, "drawings/pdf");
const ignore = [PYTHON, "qpdf", "pdftocairo", "rsvg-convert"].some((tool) =>
  spawnSync(tool, ["--help"]).error
);

Deno.test(
  "pdf: every project's PDF is sound, and has the outlines of its SVG",
  { ignore },
  () =>
    inFolder({}, (out) => {
      const corpus = path.join(shared, "corpus");
      const [svgs, written] = ["svg", "pdf"].map((format) => {
        deno([
          "run",
          "-A",
          "cli.ts",
          corpus,
          "--format",
          format,
          "--out-dir",
          path.join(out, format),
        ]);
        return path.join(out, format);
      });
      assertEquals(filesUnder(written).length, projectsUnder(corpus).length);
      for (const name of filesUnder(written)) run("qpdf", ["--check", path.join(written, name)]);
      console.log(
        run(PYTHON, [path.join(shared, "outlines.py"), svgs, written, "--min", "1"]).trim(),
      );
    }),
);

Deno.test(
  "pdf: more pages look as poppler draws them than pdftocairo's do",
  { ignore },
  () =>
    inFolder({}, async (out) => {
      const refusals = [];
      for (const name of filesUnder(pdfs)) {
        const file = path.join(out, name.replace(/\.\w+$/, ".svg"));
        fs.mkdirSync(path.dirname(file), { recursive: true });
        await pdfToSvg(fs.readFileSync(path.join(pdfs, name))).then(
          (svg) => fs.writeFileSync(file, svg),
          ({ message }) => refusals.push(message),
        );
      }
      for (const message of refusals) assertMatch(message, /PostScript|needs a password/);
      const report = run(PYTHON, [path.join(shared, "pdf_pages.py"), pdfs, out]).trim();
      console.log(report);
      const [, ours, theirs] = /(\d+) of \d+ pages match.* (\d+)$/.exec(report);
      assert(Number(ours) > Number(theirs));
    }),
);

Deno.test(
  "pdf: a laser drawing becomes a project with the page's outlines",
  { ignore },
  () =>
    inFolder({ "wanted/.keep": "", "found/.keep": "" }, async (out) => {
      const names = filesUnder(pdfs).filter((name) => /^(keebio|chris)/.test(name));
      assert(names.length > 0);
      for (const [i, name] of names.entries()) {
        const file = path.join(pdfs, name);
        const codes = new Set();
        const project = await convert(fs.readFileSync(file), {
          to: "lbrn2",
          outlines: true,
          onWarning: ({ code }) => codes.add(code),
        });
        assert(!codes.has("guessed-unit") && !codes.has("not-kept"), `${name}: ${[...codes]}`);
        fs.writeFileSync(path.join(out, `found/${i}.svg`), await convert(project, { to: "svg" }));
        // The checker judges no file that has a clip, and these pages' clips cut nothing.
        const wanted = run("pdftocairo", ["-svg", "-noshrink", "-nocenter", "-l", "1", file, "-"])
          .replace(/<clipPath[^]*?<\/clipPath>| clip-path="[^"]*"/g, "");
        fs.writeFileSync(path.join(out, `wanted/${i}.svg`), wanted);
      }
      const folders = [path.join(out, "wanted"), path.join(out, "found")];
      const report = run(PYTHON, [path.join(shared, "outlines.py"), ...folders, "--min", "1"]);
      assertMatch(report, new RegExp(`^${names.length} of ${names.length} `));
    }),
);

Deno.test("pdf: a laser drawing keeps its colours and layers, and what is hidden is not run", async () => {
  const file = path.join(pdfs, "keebio+quefrency-case/quefrency-65-design.ai");
  const { layers, bounds } = await svgToDrawing(await pdfToSvg(fs.readFileSync(file)));
  const named = layers.filter(({ name }) => !/^C\d\d$/.test(name))
    .map(({ name, mode, visible, output }) => [name, mode, visible, output]);
  assertEquals(named.sort(), [
    ["Left Inner", "line", false, false],
    ["Left cutouts", "line", false, false],
    ["Right Cutouts", "line", true, true],
  ]);
  assertNear([bounds.maxX - bounds.minX, bounds.maxY - bounds.minY], [189, 111.3], 0.1);
});

Deno.test("pdf: forms that multiply meet a limit, in a group too", async () => {
  const grouped = nestedForms(9, 10, "/Group<</S/Transparency>>");
  await assertRejects(() => pdfToSvg(grouped), ConversionError, "uses of forms");
  const busy = pdfOf("/X Do ".repeat(1000), {
    resources: "/XObject<</X 5 0 R>>",
    objects: [form("0 J ".repeat(10_000))],
  });
  await assertRejects(() => pdfToSvg(busy), ConversionError, "operations");
});
