// Compares the frames of our animated PNGs with Chromium's, paused at the same moments.
//
//   deno test -A --no-check scripts/checks/animation.ts
import { assert, assertEquals } from "@std/assert";
import { parseLbrn2 } from "../../mod.ts";
import { ANIMATIONS } from "../../src/testing/animations.ts";
import { browserTest } from "../../src/testing/browser.ts";
import { differingShare, readApng, readPng } from "../../src/testing/pictures.ts";
import { fixture } from "../../src/testing/projects.ts";
import { svgCases } from "../../src/testing/svg_cases.ts";
import { lbrn2ToAnimatedSvg, svgToApng } from "../../src/entries/animation.ts";

const SIDE = 100;
/** A prime, so that no frame falls exactly on a step, where either side would be right. */
const FRAME_MS = 37;
/** For antialiasing: at most 0.5% of the pixels may differ by more than 48 of 255 levels. */
const LEVELS = 48, SHARE = 0.005;
const MOMENTS = [0.08, 0.27, 0.46, 0.65, 0.84, 0.95];
const VIEWPORT = { width: SIDE, height: SIDE * MOMENTS.length };

/** The worst share of differing pixels. An endless loop is compared with a later turn of it. */
async function compare(page, svg, options, shiftMs = 0) {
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
  const times = MOMENTS.map((moment) => FRAME_MS * Math.floor(moment * lengthMs / FRAME_MS));
  const laterMs = options?.duration ? 0 : 3 * lengthMs;
  const theirs = await chromiumFrames(page, svg, times.map((ms) => ms + laterMs + shiftMs));
  return Math.max(
    ...times.map((ms, i) =>
      differingShare(frames[ends.findIndex((end) => end > ms)], theirs[i], LEVELS)
    ),
  );
}

/** A screenshot is slow, so one takes all the moments: each is a copy in a shadow tree of its own. */
async function chromiumFrames(page, svg, times) {
  const html = `<style>:host>svg{display:block;width:${SIDE}px;height:${SIDE}px}</style>` +
    svg.replace(/<\?xml.*\n/, "");
  const copy = `<div><template shadowrootmode="open">${html}</template></div>`;
  await page.setContent(`<body style="margin:0">${copy.repeat(times.length)}`);
  await page.evaluate((times) => {
    for (const [i, { shadowRoot }] of [...document.body.children].entries()) {
      const root = shadowRoot.querySelector("svg");
      root.pauseAnimations();
      root.setCurrentTime(times[i] / 1000);
      // The styles are made fixed, since Chromium shows an animated element as a blurred bitmap.
      const animations = shadowRoot.getAnimations();
      for (const animation of animations) animation.currentTime = times[i];
      for (const animation of animations) animation.commitStyles();
      for (const animation of animations) animation.cancel();
    }
  }, times);
  const { data } = readPng(await page.screenshot({ omitBackground: true }));
  const bytes = 4 * SIDE * SIDE;
  return times.map((_, i) => ({
    width: SIDE,
    height: SIDE,
    data: data.subarray(i * bytes, (i + 1) * bytes),
  }));
}

async function missesAmong(browser, svgs, options) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const misses = [];
  for (const [name, svg] of Object.entries(svgs)) {
    const result = await compare(page, svg, options).catch(({ message }) => message);
    if (!(result <= SHARE)) misses.push(`${name}: ${result}`);
  }
  return misses;
}

browserTest("animation: each feature plays as in Chromium", async (browser) => {
  assertEquals(await missesAmong(browser, ANIMATIONS, { duration: 2 }), []);
});

browserTest("animation: the cases that move play as in Chromium", async (browser) => {
  const moving = svgCases().filter(({ moves }) => moves).map(({ name, svg }) => [name, svg]);
  assert(moving.length >= 3);
  assertEquals(await missesAmong(browser, Object.fromEntries(moving)), []);
});

browserTest("animation: the comparison notices frames that are a little late", async (browser) => {
  const page = await browser.newPage({ viewport: VIEWPORT });
  assert(await compare(page, ANIMATIONS["from and to"], { duration: 2 }, -80) > SHARE);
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
