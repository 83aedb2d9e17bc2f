// Compares the frames of our animated PNGs with Chromium's, paused at the same moments.
import { assert, assertEquals } from "@std/assert";
import { parseLbrn2 } from "../../mod.ts";
import { ANIMATIONS } from "../testing/animations.ts";
import { browserTest } from "../testing/browser.ts";
import { differingShare, readApng, readPng } from "../testing/pictures.ts";
import { fixture } from "../testing/projects.ts";
import { lbrn2ToAnimatedSvg, svgToApng } from "../entries/animation.ts";

const SIDE = 100;
/** A prime, so that no frame falls exactly on a step, where either side would be right. */
const FRAME_MS = 37;
/** For antialiasing: at most 0.5% of the pixels may differ by more than 48 of 255 levels. */
const LEVELS = 48, SHARE = 0.005;
const MOMENTS = [0.08, 0.27, 0.46, 0.65, 0.84, 0.95];

/** The worst share of differing pixels. An endless loop is compared with a later turn of it. */
async function compare(page, svg, options) {
  const warnings = [];
  const { frames } = readApng(
    await svgToApng(svg, {
      width: SIDE,
      height: SIDE,
      frameMs: FRAME_MS,
      onWarning: ({ message }) => warnings.push(message),
      ...options,
    }),
  );
  assertEquals(warnings, []);
  assert(frames.length > 1, "nothing moves");
  let lengthMs = 0;
  const ends = frames.map(({ delayMs }) => lengthMs += delayMs);
  const html =
    `<style>body{margin:0}body>svg{display:block;width:${SIDE}px;height:${SIDE}px}</style>` +
    svg.replace(/<\?xml.*\n/, "");
  let worst = 0;
  for (const moment of MOMENTS) {
    const ms = FRAME_MS * Math.floor(moment * lengthMs / FRAME_MS);
    await page.setContent(html);
    await page.evaluate((time) => {
      const root = document.querySelector("svg");
      root.pauseAnimations();
      root.setCurrentTime(time / 1000);
      // The styles are made fixed, since Chromium shows an animated element as a blurred bitmap.
      const animations = document.getAnimations();
      for (const animation of animations) animation.currentTime = time;
      for (const animation of animations) animation.commitStyles();
      for (const animation of animations) animation.cancel();
    }, ms + (options?.duration ? 0 : 3 * lengthMs));
    const theirs = readPng(await page.screenshot({ omitBackground: true }));
    const ours = frames[ends.findIndex((end) => end > ms)];
    worst = Math.max(worst, differingShare(ours, theirs, LEVELS));
  }
  return worst;
}

async function missesAmong(browser, svgs, options) {
  const page = await browser.newPage({ viewport: { width: SIDE, height: SIDE } }), misses = [];
  for (const [name, svg] of Object.entries(svgs)) {
    const result = await compare(page, svg, options).catch(({ message }) => message);
    if (!(result <= SHARE)) misses.push(`${name}: ${result}`);
  }
  return misses;
}

browserTest("animation: each feature plays as in Chromium", async (browser) => {
  assertEquals(await missesAmong(browser, ANIMATIONS, { duration: 2 }), []);
});

browserTest("animation: the comparison notices frames that are a little late", async (browser) => {
  const page = await browser.newPage({ viewport: { width: SIDE, height: SIDE } });
  const setContent = page.setContent.bind(page);
  page.setContent = (html) => setContent(html.replace("dur=", 'begin="0.08s" dur='));
  assert(await compare(page, ANIMATIONS["from and to"], { duration: 2 }) > SHARE);
});

browserTest("animation: the loops of svg-spinners play as in Chromium", async (browser) => {
  await import("svg-spinners/package.json", { with: { type: "json" } });
  const folder = new URL("svg/", import.meta.resolve("svg-spinners/package.json"));
  const spinners = [...Deno.readDirSync(folder)]
    .map(({ name }) => [name, Deno.readTextFileSync(new URL(name, folder))]);
  assertEquals(spinners.length, 46);
  // wind-toy has very long edges, and gooey-balls-2 a filter that sharpens their antialiasing.
  const misses = await missesAmong(browser, Object.fromEntries(spinners));
  assertEquals(
    misses.filter((miss) => !/^(?:wind-toy|gooey-balls-2)\.svg: 0\.0[01]/.test(miss)),
    [],
  );
});

browserTest("animation: a job preview plays as in Chromium", async (browser) => {
  const options = { duration: 2, strokeWidth: 2, margin: 2 };
  const jobs = ["tabs", "hole_across_shapes", "mirror_x"]
    .map((name) => [name, lbrn2ToAnimatedSvg(parseLbrn2(fixture(name)), options)]);
  assertEquals(await missesAmong(browser, Object.fromEntries(jobs)), []);
});
