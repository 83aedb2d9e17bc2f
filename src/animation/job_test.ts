import { assert, assertEquals } from "@std/assert";
import { inspectDrawing, parseLbrn2 } from "../../mod.ts";
import { lbrn2ToPng } from "../entries/png.ts";
import { differingShare, readApng, readPng } from "../testing/pictures.ts";
import { assertNear, draw, fixture, layer, path, project, rect } from "../testing/projects.ts";
import { previewSteps } from "../job/preview_steps.ts";
import { lbrn2ToAnimatedSvg, lbrn2ToApng, svgToApng } from "../entries/animation.ts";

const planOf = (content) => previewSteps(draw(project(content), { outputOnly: true }).layers);
const framesOf = async (content, options) =>
  readApng(await lbrn2ToApng(parseLbrn2(project(content)), options)).frames;

Deno.test("job: layers run by priority, and only those whose output is on", () => {
  const steps = planOf(
    layer(0, { priority: 2, type: "Scan" }) + layer(1, { priority: 1, hide: 1 }) +
      layer(2, { priority: 0, doOutput: 0 }) +
      [0, 1, 2, 30].map((CutIndex) => rect({ CutIndex })).join(""),
  );
  assertEquals(steps.map(({ layer }) => layer.index), [1, 0]);
});

Deno.test("job: inner shapes are cut before those around them", () => {
  const squares = [[30, 0], [40, 100], [10, 0], [20, 0], [5, 100]]
    .map(([W, x]) => rect({ W, H: W, at: `${x} 0` }));
  assertEquals(planOf(squares.join("")).map(({ cuts }) => cuts[0].lengthMm / 4), [
    10,
    20,
    30,
    5,
    40,
  ]);
});

Deno.test("job: the steps take the times of the report", () => {
  const content = layer(0, { speed: 10 }) + layer(1, { speed: 40, numPasses: 3 }) +
    layer(2, { type: "Scan", speed: 100, interval: 0.5 }) +
    [0, 1, 2].map((CutIndex) => rect({ CutIndex })).join("");
  const { layers } = inspectDrawing(draw(project(content)));
  const secondsOf = ({ seconds }) => seconds;
  assertNear(planOf(content).map(secondsOf), layers.map(secondsOf), 0.001);
});

Deno.test("job: a cut is traced over a faint ghost", async () => {
  const options = { width: 100, strokeWidth: 4, duration: 1, fps: 2 };
  const [start, middle] = await framesOf(path("V0 0V100 0", "LineOpen"), options);
  const alphas = (frame) => [20, 80].map((x) => frame.at(x, frame.height / 2)[3]);
  assertNear([...alphas(start), ...alphas(middle)], [38, 38, 255, 38], 1);
});

Deno.test("job: a fill is swept", async () => {
  const [, middle] = await framesOf(layer(0, { type: "Scan" }) + rect(), {
    width: 20,
    duration: 1,
    fps: 2,
  });
  assertNear([middle.at(10, 3)[3], middle.at(10, 16)[3]], [38, 255], 1);
});

const frameAt = (frames, ms) => frames.find(({ delayMs }) => (ms -= delayMs) < 0);

Deno.test("job: the animated PNG shows what the animated SVG does, frame by frame", async () => {
  for (const name of ["example", "fill_over_picture", "sub_layer"]) {
    const parsed = parseLbrn2(fixture(name));
    const options = { width: 120, strokeWidth: 2, margin: 2, duration: 1, fps: 8 };
    const { frames } = readApng(await lbrn2ToApng(parsed, options));
    const { width, height } = frames[0];
    const svg = lbrn2ToAnimatedSvg(parsed, options);
    const played = readApng(await svgToApng(svg, { width, height, fps: 8 })).frames;
    assert(frames.length > 5);
    for (let ms = 0; ms < 1000; ms += 125) {
      const share = differingShare(frameAt(frames, ms), frameAt(played, ms), 100);
      assert(share < 0.01, `${name}, at ${ms} ms: ${share}`);
    }
  }
});

Deno.test("job: a frame stores only what changed", async () => {
  const frames = await framesOf(path("V0 0V100 0V100 100", "LineOpen"), { width: 200, fps: 5 });
  const areas = frames.slice(1, -1).map(({ stored }) => stored.width * stored.height);
  assert(areas.length > 30 && Math.max(...areas) < 200);
});

Deno.test("job: the last frame is the still picture of the same layers", async () => {
  for (const name of ["example", "picture_reused", "all_layers_hidden", "text_without_outline"]) {
    const parsed = parseLbrn2(fixture(name)), options = { width: 200, outputOnly: true };
    const { frames, loops } = readApng(await lbrn2ToApng(parsed, { ...options, fps: 1 }));
    assertEquals(frames.at(-1).data, readPng(await lbrn2ToPng(parsed, options)).data, name);
    assertEquals([frames.reduce((sum, { delayMs }) => sum + delayMs, 0), loops], [8000, 0]);
  }
});

Deno.test("job: 25,000 shapes are batched, and none is lost", () => {
  const content = Array.from(
    { length: 25_000 },
    (_, i) => rect({ at: `${i % 160 * 12} ${Math.floor(i / 160) * 12}` }),
  ).join("");
  assertEquals(planOf(content).flatMap(({ cuts }) => cuts).length, 25_000);
  assert(lbrn2ToAnimatedSvg(parseLbrn2(project(content))).split("<animate ").length < 1000);
});
