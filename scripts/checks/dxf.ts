// Checks the DXF reader and writer against ezdxf, on other people's drawings and projects.
//
//   deno test -A --no-check scripts/checks/dxf.ts -- FOLDER [all]
//
// The folder holds corpus/, drawings/dxf/ and outlines.py. Python takes minutes over the
// largest projects, so their outlines are compared and their DXFs audited only with `all`.
import { assert, assertEquals, assertMatch } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { drawingToSvg, lbrn2ToDrawing, parseLbrn2 } from "../../mod.ts";
import { drawingToDxf, dxfToDrawing } from "../../src/entries/dxf.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { filesUnder, inFolder } from "../../src/testing/folder.ts";
import { projectsUnder } from "../corpus.ts";
import { deno, run } from "../run.ts";

const PYTHON = "/usr/bin/python3";
const MOST_SVG_BYTES = Deno.args[1] === "all" ? Infinity : 60_000;
const shared = path.resolve(Deno.args[0]);
const drawings = path.join(shared, "drawings", "dxf");
const fonts = await loadFonts();

const SAVE_AS_BINARY = `
import ezdxf, sys
for source, target in zip(sys.argv[1::2], sys.argv[2::2]):
    ezdxf.readfile(source).saveas(target + ".ascii.dxf")
    ezdxf.readfile(source).saveas(target + ".binary.dxf", fmt="bin")
`;

function compareOutlines(wanted, found, share) {
  const report = run(PYTHON, [path.join(shared, "outlines.py"), wanted, found, "--min", share]);
  console.log(report.trim());
}

Deno.test("dxf: real drawings keep their outlines through a project and an SVG", () =>
  inFolder({}, (out) => {
    const [projects, svgs] = ["projects", "svgs"].map((name) => path.join(out, name));
    const count = filesUnder(drawings).length;
    const toProjects = ["--from=dxf", "--format=lbrn2", "--outlines", `--out-dir=${projects}`];
    for (const args of [[drawings, ...toProjects], [projects, `--out-dir=${svgs}`]]) {
      assertMatch(
        deno(["run", "-A", "cli.ts", ...args]),
        new RegExp(`^${count} converted, 0 f`, "m"),
      );
    }
    compareOutlines(drawings, svgs, "0.98");
  }));

Deno.test("dxf: a drawing that ezdxf saves in binary reads as it does in ASCII", () =>
  inFolder({}, async (out) => {
    const names = ["blocks2", "hatches", "issue42", "splines", "supported_entities"];
    const folder = path.join(drawings, "skymakerolof+dxf");
    const pairs = names.flatMap((name) => [path.join(folder, `${name}.dxf`), path.join(out, name)]);
    run(PYTHON, ["-c", SAVE_AS_BINARY, ...pairs]);
    for (const name of names) {
      const [ascii, binary] = await Promise.all(
        ["ascii", "binary"].map((form) =>
          dxfToDrawing(fs.readFileSync(path.join(out, `${name}.${form}.dxf`)))
        ),
      );
      assert(ascii.layers.length > 0, name);
      assertEquals(drawingToSvg(binary), drawingToSvg(ascii), name);
    }
  }));

for (const dxfVersion of ["R12", "2000"]) {
  Deno.test(`dxf: projects in ${dxfVersion} pass ezdxf's audit, and have our SVG's outlines`, () =>
    inFolder({}, (out) => {
      const [svgs, dxfs] = ["svgs", "dxfs"].map((name) => path.join(out, name));
      for (const folder of [svgs, dxfs]) fs.mkdirSync(folder);
      const files = [];
      for (const { name, file } of projectsUnder(path.join(shared, "corpus"))) {
        const drawing = lbrn2ToDrawing(parseLbrn2(fs.readFileSync(file)), { fonts });
        const svg = drawingToSvg(drawing);
        if (svg.length > MOST_SVG_BYTES) continue;
        const flat = name.replace(/[\\/]/g, "_");
        files.push(path.join(dxfs, `${flat}.dxf`));
        fs.writeFileSync(files.at(-1), drawingToDxf(drawing, { dxfVersion }));
        fs.writeFileSync(path.join(svgs, `${flat}.svg`), svg);
      }
      const audit = run(PYTHON, ["-m", "ezdxf", "audit", ...files]);
      assertEquals(audit.match(/^No errors found/gm)?.length, files.length, audit);
      console.log(`${files.length} pass the audit`);
      compareOutlines(svgs, dxfs, "1");
    }));
}
