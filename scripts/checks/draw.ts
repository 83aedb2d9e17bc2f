// Text that is drawn in code, as Chromium shows it: `<text>` and outlines must land in one place.
//
//   deno test -A --no-check scripts/checks/draw.ts
import { assert } from "@std/assert";
import fs from "node:fs";
import type { Page } from "playwright-core";
import { SvgContext } from "../../src/entries/draw.ts";
import { loadFonts } from "../../src/entries/fonts.ts";
import { arimoFile } from "../../src/testing/arimo.ts";
import { browserTest } from "../../src/testing/browser.ts";
import { inkBox } from "../../src/testing/drawn.ts";
import { type Picture, readPng } from "../../src/testing/pictures.ts";
import { assertNear } from "../../src/testing/projects.ts";

const PAGE = { width: 768, height: 384 };
/** Chromium draws glyphs a little heavier than paths, but a shift of one pixel is far past this. */
const MAX_STRAY_SHARE = 0.01;

const CASES: Record<string, (context: SvgContext) => void> = {
  "kerning, ligatures and spaces": (context) =>
    context.drawText(" AVATAR To  office, Zoë", 10, 100, { fontSize: 60 }),
  "centred lines": (context) =>
    context.drawText("Name tags\nfrom a list", 384, 192, {
      fontSize: 70,
      fontWeight: "bold",
      align: "center",
      baseline: "middle",
    }),
  "spaced letters, aligned right": (context) =>
    context.drawText("fifty Waves", 700, 20, {
      fontSize: 64,
      italic: true,
      letterSpacing: 9,
      align: "right",
      baseline: "top",
    }),
  "turned and scaled": (context) => {
    context.translate(100, 40);
    context.rotate(20);
    context.scale(20, 30);
    context.drawText("Tiny em, large text", 0, 2, { fontSize: 3 });
  },
  "fonts that stand in": (context) => {
    context.drawText("Arial 1234", 10, 100, { fontSize: 80, fontFamily: "Arial" });
    context.drawText("Nowhere", 10, 200, { fontSize: 80, fontFamily: "Nowhere", fontWeight: 600 });
  },
  "right to left": (context) => context.drawText("שלום 2024 עולם!", 40, 200, { fontSize: 80 }),
  "a wrapped layout in several fonts": (context) =>
    context.drawLayout(
      {
        runs: [
          { text: "Laser-cut ", fontWeight: "bold", fontSize: 72 },
          { text: "plywood takes a serif ", fontFamily: "DejaVu Serif", fillColor: "red" },
          { text: "and a typewriter's ", fontFamily: "monospace" },
          { text: "V", fillColor: "blue" },
          { text: "AT number alike.", italic: true },
        ],
        fontSize: 48,
        maxWidth: 700,
        align: "center",
      },
      30,
      10,
    ),
};

function fontRule(file: string, descriptors: string): string {
  const data = fs.readFileSync(file).toString("base64");
  return `@font-face{font-family:Arimo;src:url(data:font/ttf;base64,${data});${descriptors}}`;
}

async function shown(page: Page, svg: string): Promise<Picture> {
  await page.evaluate(`document.body.innerHTML = ${JSON.stringify(svg)}`);
  return readPng(await page.screenshot({ omitBackground: true }));
}

/** The share of the inked pixels that are mostly covered in one picture and hardly in the other. */
function strayShare(a: Picture, b: Picture): number {
  let inked = 0;
  let stray = 0;
  for (let at = 3; at < a.data.length; at += 4) {
    if (a.data[at] || b.data[at]) inked++;
    if (Math.abs(a.data[at]! - b.data[at]!) > 160) stray++;
  }
  return stray / inked;
}

browserTest("draw: text and its outlines agree in Chromium", async (browser, t) => {
  const fonts = await loadFonts();
  const page = await browser.newPage({ viewport: PAGE });
  const rules = [
    fontRule(await arimoFile("400Regular"), ""),
    fontRule(await arimoFile("700Bold"), "font-weight:700"),
    fontRule(await arimoFile("400Regular_Italic"), "font-style:italic"),
  ];
  await page.setContent(`<style>${rules.join("")}body{margin:0}svg{display:block}</style>`);
  await page.evaluate("Promise.all([...document.fonts].map((font) => font.load())).then(() => 0)");

  for (const [name, draw] of Object.entries(CASES)) {
    await t.step(name, async () => {
      const svgOf = (drawTextAsPath: boolean, shiftPx = 0): string => {
        const context = new SvgContext(PAGE.width, PAGE.height, { fonts, drawTextAsPath });
        context.translate(shiftPx, 0);
        draw(context);
        return context.toSvg();
      };
      const text = await shown(page, svgOf(false));
      const outlines = await shown(page, svgOf(true));
      assertNear(inkBox(text), inkBox(outlines), 1);
      const share = strayShare(text, outlines);
      assert(share <= MAX_STRAY_SHARE, `${share} of the ink differs`);
      const shifted = strayShare(text, await shown(page, svgOf(true, 1)));
      assert(shifted > MAX_STRAY_SHARE, `a shift of one pixel goes unseen: ${shifted}`);
    });
  }
});
