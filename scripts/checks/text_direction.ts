// Compares lines that our typesetter orders and shapes with Chromium's, in the same font file.
//
//   deno test -A --no-check scripts/checks/text_direction.ts
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import fs from "node:fs";
import { TextBuffer } from "../../src/base/text_buffer.ts";
import { typesetterOf } from "../../src/fonts/fonts.ts";
import { loadFonts } from "../../src/fonts/load_fonts.ts";
import { writePathData } from "../../src/svg/writer/path_data.ts";
import { arimoFile } from "../../src/testing/arimo.ts";
import { browserTest } from "../../src/testing/browser.ts";
import { readPng } from "../../src/testing/pictures.ts";

const DEJAVU = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
const EM_PIXELS = 64;
const VIEWPORT = { width: 1400, height: 130 };
const [LEFT, BASELINE] = [20, 85];
/** The share of the ink that may lie over a pixel away from the other side's, for antialiasing. */
const STRAY_SHARE = 0.002;

const LINES = {
  "Hebrew and a year": "שלום 2024",
  "a year and Hebrew": "2024 שלום",
  "Hebrew within Latin": "Made in ירושלים 1948, AV",
  "Latin within Hebrew": "חיתוך Laser 40W בעץ!",
  "Hebrew with brackets": "עץ (3.5 מ״מ) [A4] <1>",
  "Hebrew with a range and a price": "גיל 3-12, מחיר $25.50 או 10%",
  "Hebrew with vowel points": "שָׁלוֹם עוֹלָם",
  "Hebrew around a sign of two units": "אב 😀 12 גד",
  "marks that set the direction": "abc \u2067שלום!\u2069 12 \u202eabc\u202c",
  "Arabic and a year": "مرحبا 2024",
  "Arabic with its own digits": "سنة ٢٠٢٤ ميلادية",
  "Arabic within Latin": "Cut by ليزر الخشب 60W now",
  "Latin within Arabic": "قطع (Laser 3mm) بالليزر؟",
  "Arabic ligatures and vowels": "السَّلَام لا إله",
  "Persian with a non-joiner": "می\u200cخواهم ۱۲۳",
  "Hebrew beside Arabic": "שלום سلام 12 peace",
};

/** A line's glyphs as SVG paths, and how far the pen moves over them, in pixels. */
function setLine(typesetter, text, family, direction) {
  const request = { family, weight: 400, italic: false };
  const { glyphs, missing } = typesetter.setLine(text, request, false, direction);
  assertEquals(missing, []);
  const out = new TextBuffer(5);
  let pen = 0;
  for (const { outline, advance } of glyphs) {
    out.ascii('<path transform="translate(').number(pen).ascii(')" d="');
    writePathData(out, { kind: "path", ...outline });
    out.ascii('"/>');
    pen += advance;
  }
  return { paths: out.toString(), width: pen * EM_PIXELS };
}

async function inkOf(page, html) {
  await page.evaluate((html) => {
    document.body.innerHTML = html;
  }, html);
  const { data } = readPng(await page.screenshot());
  return data.filter((_, at) => at % 4 === 1);
}

function ourInk(page, { paths }) {
  const place = `translate(${LEFT} ${BASELINE}) scale(${EM_PIXELS})`;
  return inkOf(page, `<svg width="100%" height="100%"><g transform="${place}">${paths}</g></svg>`);
}

/** The empty box stands on the baseline, and so sets its height. */
async function chromiumLine(page, text, direction = "auto") {
  const ink = await inkOf(
    page,
    `<div style="position:absolute;left:${LEFT}px;line-height:0;white-space:pre">` +
      `<i style="display:inline-block;height:${BASELINE}px"></i>` +
      `<span dir="${direction}">${text.replaceAll("<", "&lt;")}</span></div>`,
  );
  return { ink, width: (await page.locator("span").boundingBox()).width };
}

/** The share of both sides' dark pixels that have no grey one of the other side beside them. */
function strayShare(a, b) {
  const around = [-1, 0, 1].flatMap((dy) => [-1, 0, 1].map((dx) => dy * VIEWPORT.width + dx));
  let dark = 0;
  let stray = 0;
  for (const [own, other] of [[a, b], [b, a]]) {
    own.forEach((level, at) => {
      if (level > 64) return;
      dark++;
      if (!around.some((step) => other[at + step] < 192)) stray++;
    });
  }
  assert(dark > 1000, "too little is drawn");
  return stray / dark;
}

/** A page whose text is in these font files, the first that has a character being used. */
async function pageWith(browser, files) {
  const page = await browser.newPage({ viewport: VIEWPORT });
  const faces = files.map((file, i) =>
    `@font-face{font-family:f${i};src:url(data:font/ttf;base64,${fs.readFileSync(file, "base64")})}`
  );
  const font = `${EM_PIXELS}px ${files.map((_, i) => `f${i}`)}`;
  await page.setContent(
    `<!doctype html><style>${faces.join("")}html,body{margin:0;height:100%;overflow:hidden;` +
      `font:${font};text-rendering:geometricPrecision}</style>`,
  );
  await page.evaluate(() => Promise.all([...document.fonts].map((face) => face.load())));
  return page;
}

browserTest(
  "text direction: Hebrew and Arabic are set as Chromium sets them",
  async (browser, t) => {
    const typesetter = typesetterOf(await loadFonts([DEJAVU], { systemFonts: false }));
    // Arimo has Hebrew and no Arabic, which then comes from the second font.
    const families = { "DejaVu Sans": [DEJAVU], Arimo: [await arimoFile("400Regular"), DEJAVU] };
    for (const [family, files] of Object.entries(families)) {
      const page = await pageWith(browser, files);
      for (const [name, text] of Object.entries(LINES)) {
        await t.step(`${name}, in ${family}`, async () => {
          for (const direction of family === "Arimo" ? [undefined] : [undefined, "ltr", "rtl"]) {
            const ours = setLine(typesetter, text, family, direction);
            const theirs = await chromiumLine(page, text, direction);
            assertAlmostEquals(ours.width, theirs.width, 0.5);
            const share = strayShare(await ourInk(page, ours), theirs.ink);
            assert(
              share <= STRAY_SHARE,
              `${share} of the ink strays, in the direction ${direction}`,
            );
          }
        });
      }
      await t.step(`a year that reads 4202 is noticed, in ${family}`, async () => {
        const wrong = await ourInk(page, setLine(typesetter, "שלום 4202", family));
        assert(strayShare(wrong, (await chromiumLine(page, "שלום 2024")).ink) > 10 * STRAY_SHARE);
      });
      await page.close();
    }
  },
);
