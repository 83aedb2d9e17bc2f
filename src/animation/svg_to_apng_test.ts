import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { ConversionError } from "../../mod.ts";
import { readApng, readPng } from "../testing/pictures.ts";
import { svgToApng } from "../entries/animation.ts";

const page = (content) => `<svg width="40" height="10">${content}</svg>`;
const dot = (attributes) =>
  `<rect width="10" height="10" fill="red"><animate attributeName="x" ${attributes}/></rect>`;
const HOPS = page(
  dot('values="0;10;30" keyTimes="0;.2;.6" calcMode="discrete" dur="1s" repeatCount="indefinite"'),
);

async function record(svg, options) {
  const messages = [], onWarning = ({ message }) => messages.push(message);
  const { frames, loops } = readApng(await svgToApng(svg, { ...options, onWarning }));
  const delays = frames.map(({ delayMs }) => delayMs);
  return { frames, loops, delays, lengthMs: delays.reduce((a, b) => a + b), messages };
}

const columnsOf = (frame) => [5, 15, 25, 35].map((x) => frame.at(x, 5)[3] ? "#" : ".").join("");

Deno.test("apng: an independent decoder reads the frames, delays and loop count back", async () => {
  const { frames, delays, loops, messages } = await record(HOPS);
  assertEquals(frames.map(columnsOf), ["#...", ".#..", "...#"], "no ghost of an earlier frame");
  assertEquals([delays, loops, messages], [[200, 400, 400], 0, []], "equal frames are merged");
  assertEquals(frames.map(({ stored }) => [stored.x, stored.width]), [[0, 40], [0, 20], [10, 30]]);
  assertEquals((await record(HOPS, { loops: 3 })).loops, 3);
});

Deno.test("apng: a viewer without animation shows the first frame", async () => {
  assertEquals(columnsOf(readPng(await svgToApng(HOPS))), "#...");
});

Deno.test("apng: fps, frameMs, duration, size and background", async () => {
  const glide = page(dot('to="30" dur="1s" repeatCount="indefinite"'));
  assertEquals((await record(glide)).delays, Array(25).fill(40));
  assertEquals((await record(glide, { fps: 4 })).delays, [250, 250, 250, 250]);
  assertEquals((await record(glide, { frameMs: 300 })).delays, [300, 300, 300, 100]);
  assertEquals((await record(glide, { fps: 2, duration: 2.5 })).lengthMs, 2500);
  const [first] = (await record(glide, { fps: 2, width: 80, backgroundColor: "navy" })).frames;
  assertEquals([first.height, first.at(70, 5)], [20, [0, 0, 128, 255]]);
});

Deno.test("apng: an endless animation is captured until all its parts come round together", async () => {
  const endless = (dur) => dot(`to="30" dur="${dur}" repeatCount="indefinite"`);
  assertEquals((await record(page(endless("0.4s") + endless("0.6s")))).lengthMs, 1200);
  const ring = dot('id="a" to="9" begin="0;b.end" dur=".2s"') +
    dot('id="b" to="30" begin="a.end" dur=".6s"');
  assertEquals((await record(page(ring))).lengthMs, 800);
  const css = "<style>rect{animation:k .4s alternate infinite}@keyframes k{to{x:30px}}</style>";
  assertEquals((await record(page(`${css}<rect width="9" height="9"/>`))).lengthMs, 800);
});

Deno.test("apng: an animation that ends plays once, and rests on its end", async () => {
  const { frames, loops, lengthMs } = await record(page(dot('to="30" dur="1s" fill="freeze"')), {
    fps: 2,
  });
  assertEquals([columnsOf(frames.at(-1)), loops, lengthMs], ["...#", 1, 1000]);
});

Deno.test("apng: cropping leaves every frame whole", async () => {
  const { frames } = await record(HOPS.replace('"40" height="10"', '"99" height="99"'), {
    fit: "content",
  });
  assertEquals([frames[0].width, frames[0].height], [40, 10]);
});

Deno.test("apng: what cannot be played is named in a warning", async () => {
  const cases = [
    [dot('to="9" dur="1s" begin="click"'), /begin="click" waits for an event/],
    ["<script>go()</script>", /<script> is not run/],
    ['<g onload="go()"/>', /onload/],
    ["<style>g:hover{opacity:0}</style>", /:hover/],
    [dot('values="1;2" keyTimes="0;.5;1" dur="1s"'), /keyTimes/],
    ['<g style="animation:gone 1s"/>', /"gone" has no @keyframes/],
  ];
  for (const [content, message] of cases) {
    assertMatch(
      (await record(HOPS.replace("</svg>", `${content}</svg>`))).messages.join(),
      message,
    );
  }
  assertMatch((await record(page("<g/>"))).messages.join(), /Nothing in the SVG moves/);
});

Deno.test("apng: refuses past its limits before it draws a frame", async () => {
  for (const options of [{ duration: 500 }, { width: 20_000 }]) {
    let drawn = false;
    const attempt = () => svgToApng(HOPS, { ...options, onProgress: () => drawn = true });
    assertEquals((await assertRejects(attempt, ConversionError)).code, "limit");
    assert(!drawn);
  }
});
