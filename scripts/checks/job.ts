// Checks the findings, the removal of double cuts and the time on real projects and DXF files.
//
//   deno test -A --no-check scripts/checks/job.ts -- FOLDER    (it holds corpus/ and drawings/)
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { checkDrawing, inspectDrawing, lbrn2ToDrawing, parseLbrn2 } from "../../mod.ts";
import { dxfToDrawing } from "../../src/entries/dxf.ts";
import { PathBuilder } from "../../src/geometry/path_builder.ts";
import { lengthOf } from "../../src/geometry/segments.ts";
import { Track } from "../../src/geometry/track.ts";
import { dedupe } from "../../src/job/dedupe.ts";
import { outlinesOf, subpathsIn } from "../../src/job/outlines.ts";
import { filesUnder } from "../../src/testing/folder.ts";
import { job } from "../../src/testing/jobs.ts";
import { median } from "../bench/measure.ts";
import { projectsUnder } from "../corpus.ts";

const shared = path.resolve(Deno.args[0]);
const drawings = new Map();
for (const { name, file } of projectsUnder(path.join(shared, "corpus"))) {
  drawings.set(name, lbrn2ToDrawing(parseLbrn2(fs.readFileSync(file)), { outputOnly: true }));
}
const dxfFolder = path.join(shared, "drawings", "dxf");
for (const name of filesUnder(dxfFolder).filter((name) => /\.dxf$/i.test(name))) {
  drawings.set(name, await dxfToDrawing(fs.readFileSync(path.join(dxfFolder, name))));
}

const tracksOf = (shapes) => shapes.flatMap(subpathsIn).map((path) => new Track(path, 0.001));

function isNear({ x, y }, chord) {
  const along = ((x - chord.x) * chord.dx + (y - chord.y) * chord.dy) /
    (chord.to - chord.from) ** 2;
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(chord.x + share * chord.dx - x, chord.y + share * chord.dy - y) < 0.012;
}

Deno.test("job: all that dedupe removes is still cut, and nothing is then cut twice", () => {
  let changed = 0;
  for (const [name, before] of drawings) {
    const { drawing, count, leftMm } = dedupe(before);
    if (count === 0) continue;
    changed++;
    drawing.layers.forEach(({ shapes }, i) => {
      const kept = new Set(shapes);
      const chords = tracksOf(shapes).flatMap((track) => track.chords);
      for (const track of tracksOf(before.layers[i].shapes.filter((shape) => !kept.has(shape)))) {
        for (let step = 0; step <= 200; step++) {
          const place = track.poseAt(track.length * step / 200);
          assert(chords.some((chord) => isNear(place, chord)), `${name}: ${place.x}, ${place.y}`);
        }
      }
    });
    const { findings } = checkDrawing(drawing);
    assertAlmostEquals(findings.reduce((sum, { lengthMm = 0 }) => sum + lengthMm, 0), leftMm, 0.01);
    assertEquals(findings.filter(({ code }) => code === "gap"), [], name);
  }
  assert(changed >= 20, `${changed} files had double cuts`);
});

Deno.test("job: a real outline is found when it is doubled, and when it is opened by 0.3 mm", () => {
  const missed = [];
  let tried = 0;
  for (const [name, { layers }] of drawings) {
    const outline = layers.filter(({ mode }) => mode === "line")
      .flatMap((layer) => outlinesOf(layer).closed).find((path) => lengthOf(path) > 100);
    const shape = { ...outline, kind: "path" };
    if (!outline || checkDrawing(job([shape])).findings.length > 0) continue;
    tried++;
    const track = new Track(outline, 0.0001);
    const half = new PathBuilder();
    track.trace(half, 0.2 * track.length, 0.7 * track.length);
    const [double] = checkDrawing(job([shape, half.finish()])).findings;
    assertAlmostEquals(double?.lengthMm, track.length / 2, 0.1, name);
    const opened = new PathBuilder();
    track.trace(opened, 0.3, track.length);
    if (checkDrawing(job([opened.finish()])).findings[0]?.code !== "gap") missed.push(name);
  }
  console.log(`${tried - missed.length} of ${tried} gaps were found`);
  // An outline that is hardly wider than its gap is taken for hatching.
  assert(missed.length <= 0.02 * tried, missed.join());
  assert(tried >= 100, `${tried} outlines were tried`);
});

Deno.test("job: in projects that only cut, length over speed is about 0.96 of the time", () => {
  const shares = [];
  for (const drawing of drawings.values()) {
    const { seconds, layers } = inspectDrawing(drawing);
    if (!seconds || layers.some(({ mode }) => mode !== "line")) continue;
    const runs = layers.flatMap((layer) => layer.runs);
    const burning = runs.map((run) => run.passes * run.lengthMm / run.speedMmPerSecond);
    shares.push(burning.reduce((a, b) => a + b) / seconds);
  }
  console.log(`Median of ${shares.length} projects: ${median(shares).toFixed(3)}`);
  assertAlmostEquals(median(shares), 0.96, 0.03);
});
