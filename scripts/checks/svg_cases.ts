// Compares our pictures of the stills in testdata/svg with Chromium's. Those that move are in
// animation.ts. With RECORD=1 it also stores Chromium's, which the quick tests compare with.
//
//   deno test -A --no-check scripts/checks/svg_cases.ts
import { assert, assertEquals } from "@std/assert";
import { encode } from "fast-png";
import { svg2png } from "../../src/entries/png.ts";
import { arimoFile } from "../../src/testing/arimo.ts";
import { CHROMIUM, withBrowser } from "../../src/testing/browser.ts";
import { readPng } from "../../src/testing/pictures.ts";
import { CASE_SCALE, picturesAgree, svgCases } from "../../src/testing/svg_cases.ts";

const SIDE = 100;
const UNHINTED = '<match target="font"><edit name="hinting"><bool>false</bool></edit></match>';
const STILLS = svgCases().filter(({ moves }) => !moves);

/** Gives Chromium our default font, under its name and as its own default. */
async function withArimo(use) {
  const folder = Deno.makeTempDirSync();
  try {
    for (const style of ["400Regular", "700Bold", "400Regular_Italic"]) {
      Deno.copyFileSync(await arimoFile(style), `${folder}/${style}.ttf`);
    }
    const aliases = ["Times New Roman", "sans", "sans-serif"].map((family) =>
      `<alias binding="same"><family>${family}</family><prefer><family>Arimo</family></prefer></alias>`
    );
    const places =
      `<dir>${folder}</dir><dir>/usr/share/fonts</dir><cachedir>${folder}/cache</cachedir>`;
    Deno.writeTextFileSync(
      `${folder}/fonts.conf`,
      `<fontconfig>${places}${UNHINTED}${aliases.join("")}</fontconfig>`,
    );
    return await withBrowser(use, { FONTCONFIG_FILE: `${folder}/fonts.conf` });
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** A screenshot is slow, so one takes them all, one below the other. */
async function chromiumPictures(browser, svgs) {
  const viewport = { width: SIDE, height: SIDE * svgs.length };
  const page = await browser.newPage({ viewport, deviceScaleFactor: CASE_SCALE });
  const images = svgs.map((svg) =>
    `<img style="display:block" src="data:image/svg+xml;base64,${btoa(svg)}">`
  );
  await page.setContent(`<body style="margin:0">${images.join("")}`);
  const widths = await page.evaluate(() => [...document.images].map(({ width }) => width));
  const sheet = readPng(await page.screenshot());
  const height = SIDE * CASE_SCALE;
  return widths.map((cssWidth, index) => {
    const width = cssWidth * CASE_SCALE;
    const data = new Uint8Array(4 * width * height);
    for (let y = 0; y < height; y++) {
      const start = 4 * sheet.width * (index * height + y);
      data.set(sheet.data.subarray(start, start + 4 * width), 4 * width * y);
    }
    return { width, height, data };
  });
}

async function ourPicture(svg) {
  const onWarning = ({ message }) => assert(false, message);
  return readPng(await svg2png(svg, { scale: CASE_SCALE, backgroundColor: "white", onWarning }));
}

const OPTIONS = { ignore: !CHROMIUM, sanitizeOps: false, sanitizeResources: false };

Deno.test("svg cases: each is drawn as Chromium draws it", OPTIONS, async (context) => {
  const svgs = STILLS.map(({ svg }) => svg);
  const pictures = await withArimo((browser) => chromiumPictures(browser, svgs));
  const theirs = new Map(STILLS.map(({ name }, index) => [name, pictures[index]]));
  const misses = [];
  for (const { name, svg, pictureFile } of STILLS) {
    if (Deno.env.get("RECORD") && !svg.includes("DejaVu")) {
      Deno.writeFileSync(pictureFile, encode(theirs.get(name), { zlib: { level: 9 } }));
    }
    if (!picturesAgree(svg, await ourPicture(svg), theirs.get(name))) misses.push(name);
  }
  assertEquals(misses, []);

  await context.step("the comparison notices a small fault", async () => {
    for (
      const [name, right, wrong] of [
        ["clip_shape", "30px", "29px"],
        ["white_space", "a    b", "a   b"],
        ["label_wrapping", "line-height:1.5", "line-height:1.6"],
        ["html_label", "margin:0", "margin:2px"],
      ]
    ) {
      const svg = STILLS.find((still) => still.name === name).svg.replace(right, wrong);
      assert(!picturesAgree(svg, await ourPicture(svg), theirs.get(name)), name);
    }
  });
});
