import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { convert } from "../entries/convert.ts";
import { SvgContext } from "../entries/draw.ts";
import { fixture, path, project, testFile } from "../testing/projects.ts";
import { FORMATS } from "./formats.ts";

const isOurs = (format, content) => FORMATS[format].writer.isOurs(Buffer.from(content));
const BOX = fixture("mirror_x");

Deno.test("own files: all that we write is known again, and so are the first release's SVGs", async () => {
  const long = project(path("V0 0V1.234 5.678".repeat(2000), "LineOpen"));
  const inputs = [long, project(""), ...["example", "picture_reused", "qr_code"].map(fixture)];
  const ways = [{}, { groupBy: "group" }, { animate: true }, { outlines: true, margin: 2 }];
  for (const input of inputs) {
    for (const way of ways) assert(isOurs("svg", await convert(input, { to: "svg", ...way })));
  }
  for (const to of ["svgz", "dxf", "pdf"]) assert(await isOurs(to, await convert(BOX, { to })), to);
  assert(isOurs("dxf", await convert(BOX, { to: "dxf", dxfVersion: "2000" })));
  assert(isOurs("svg", await convert(testFile("two_pages.pdf"), { to: "svg" })));
  assert(await isOurs("svgz", await convert("<svg/>", { to: "svgz" })));
  for (const name of ["layers", "groups"]) assert(isOurs("svg", testFile(`v1/${name}.svg`)));
});

Deno.test("own files: a design, or a file of ours that an editor has saved, is its user's", async () => {
  const ours = Buffer.from(await convert(BOX, { to: "svg" })).toString();
  const design = new SvgContext(10, 10, { unit: "mm" });
  design.pushLayer({ name: "Cut" });
  design.drawRect(0, 0, 5, 5, { lineColor: "red" });
  design.popLayer();
  const foreign = [
    ["svg", testFile("illustrator_points.svg")],
    ["svg", design.toSvg()],
    ["svg", ours.replace("<svg ", '<svg\n   sodipodi:docname="box.svg"\n   ')],
    ["svgz", gzipSync("<svg/>")],
    ["dxf", testFile("loose_lines_no_units.dxf")],
    ["pdf", Buffer.concat([await convert(BOX, { to: "pdf" }), Buffer.from("\nstartxref\n9")])],
    ["lbrn2", await convert("<svg/>", { to: "lbrn2", units: "mm" })],
  ];
  for (const [i, [format, content]] of foreign.entries()) {
    assertEquals(await isOurs(format, content), false, `${i}`);
  }
});
