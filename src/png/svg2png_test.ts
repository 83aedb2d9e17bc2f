import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { gzipSync } from "node:zlib";
import * as peer from "svg2png-wasm";
import { ConversionError } from "../../mod.ts";
import { arimoFile } from "../testing/arimo.ts";
import { readPng, sizeOf } from "../testing/pictures.ts";
import { assertNear, TINY_PNG } from "../testing/projects.ts";
import { TRANSPARENCY } from "../testing/transparency.ts";
import { createSvg2png, initialize, measureSvg, svg2png } from "../entries/png.ts";
import { render } from "./engine.ts";

const svg = (attributes, content = '<rect width="100%" height="100%" fill="red"/>') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;
const small = (content) => svg('width="10" height="10"', content);
const RED = [255, 0, 0, 255], CLEAR = [0, 0, 0, 0];

async function paint(text, options) {
  const warnings = [];
  const png = await svg2png(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return { ...readPng(png), warnings, codes: warnings.map(({ code }) => code) };
}

const inkOf = ({ data }) =>
  data.reduce((sum, value, i) => i % 4 === 3 ? sum + value / 255 : sum, 0);

for (const { name, svg, background, rgba } of TRANSPARENCY) {
  Deno.test(`png: the pixels of ${name}`, async () => {
    assertNear((await paint(svg, { backgroundColor: background })).at(5, 5), rgba, 1);
  });
}

Deno.test("png: gives the sizes that svg2png-wasm gives", async () => {
  const wasm = Deno.readFileSync(new URL(import.meta.resolve("svg2png-wasm/svg2png_wasm_bg.wasm")));
  await peer.initialize(wasm);
  // As in a program that changed only its import.
  await initialize(wasm);
  const pages = ['viewBox="0 0 300 200"', 'width="10.6" height="10.4"', 'width="1in" height="20mm"']
    .concat('width="24" height="24" viewBox="0 0 7 9"', 'width="100%" viewBox="0 0 30 70"');
  const sizes = [{}, { scale: 2 }, { scale: 2.5 }, { scale: 0.5 }, { width: 100 }, { height: 33 }]
    .concat({ width: 400, height: 400 }, { scale: 2, width: 400, height: 300 });
  const differences = [];
  for (const page of pages) {
    for (const options of sizes) {
      const [ours, theirs] = await Promise.all(
        [svg2png, peer.svg2png].map(async (convert) => sizeOf(await convert(svg(page), options))),
      );
      if (`${ours}` !== `${theirs}`) differences.push([page, options, ours, theirs]);
    }
  }
  assertEquals(differences, []);
});

Deno.test("png: the size comes from any unit, the viewBox or the options", async () => {
  const cases = [
    ['width="2in" height="72pt"', {}, [192, 96]],
    ['width="25.4mm" height="1cm"', { dpi: 300 }, [300, 118]],
    ['width="60" viewBox="0 0 3 2"', {}, [60, 40]],
    ['style="width:20px;height:2em"', {}, [20, 32]],
    ['width="10.5" height="10.2"', { rounding: "ceil" }, [11, 11]],
    ['width="10.5" height="10.2"', { rounding: "floor" }, [10, 10]],
    ['width="10.5" height="10.2"', { rounding: "round", scale: 2 }, [21, 20]],
    ["", { width: 7, height: 5 }, [7, 5]],
  ];
  for (const [page, options, size] of cases) {
    assertEquals(sizeOf(await svg2png(svg(page), options)), size, page);
  }
  await assertRejects(() => svg2png(svg("")), ConversionError, "give a width and a height");
});

Deno.test("png: width and height centre the page, and never stretch it", async () => {
  const picture = await paint(small('<circle r="99" fill="red"/>'), { width: 40, height: 20 });
  assertEquals([9, 10, 29, 30].map((x) => picture.at(x, 10)), [CLEAR, RED, RED, CLEAR]);
});

Deno.test("png: records the resolution of a page that has a true size", async () => {
  const inch = svg('width="1in" height="1in"');
  assertEquals((await paint(inch, { width: 254 })).pixelsPerMetre, 10_000);
  assertEquals((await paint(small(""))).pixelsPerMetre, undefined);
});

Deno.test("png: fit crops to what can be seen, strokes included", async () => {
  const text = svg(
    'width="200" height="100" viewBox="0 0 100 50"',
    '<rect width="90" height="45" fill="none"/>' +
      '<rect x="20" y="10" width="10" height="5" fill="red" stroke="red" stroke-width="2"/>',
  );
  assertEquals(await measureSvg(text), {
    page: { x: 0, y: 0, width: 200, height: 100 },
    content: { x: 38, y: 18, width: 24, height: 14 },
  });
  const picture = await paint(text, { fit: "content" });
  assertEquals([picture.width, picture.height, inkOf(picture)], [24, 14, 24 * 14]);
  assertEquals((await measureSvg(small(""))).content, null);
  assertEquals((await paint(small(""), { fit: "content" })).codes, ["empty-drawing"]);
});

const PLAIN = small('<rect id="r" width="5" height="10" fill="red"/>');
const SAVED = {
  "a DOCTYPE": '<?xml version="1.0"?>\n<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" ' +
    `"http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">\n${PLAIN}`,
  "Illustrator's entities": '<!DOCTYPE svg [<!ENTITY ns_svg "http://www.w3.org/2000/svg">' +
    `<!ENTITY st0 "fill:red;">]>${
      PLAIN.replace(/http[^"]*/, "&ns_svg;").replace('fill="red"', 'style="&st0;"')
    }`,
  "a BOM": new TextEncoder().encode(`\ufeff${PLAIN}`),
  "UTF-16": new Uint8Array(Uint16Array.from(`\ufeff${PLAIN}`, (char) => char.charCodeAt(0)).buffer),
  "no xmlns": PLAIN.replace(/xmlns="[^"]*"/, "").replace("</svg>", '<use xlink:href="#r"/></svg>'),
  "a prefix": PLAIN.replace(/<(\/?)/g, "<$1s:").replace("xmlns", "xmlns:s"),
  "gzip": gzipSync(PLAIN),
  "a style sheet": small(
    "<style><![CDATA[:root{--c:red} svg>rect:not(.x){fill:var(--c);width:5px}]]></style>" +
      '<rect height="10"/><rect class="x"/>',
  ),
  "a script": PLAIN.replace("</svg>", "<script>r.remove()</script></svg>"),
};

for (const [name, saved] of Object.entries(SAVED)) {
  Deno.test(`png: an SVG with ${name}`, async () => {
    const picture = await paint(saved);
    assertEquals([picture.at(2, 5), picture.at(7, 5), picture.codes], [RED, CLEAR, []]);
  });
}

Deno.test("png: a picture is drawn, or named in a warning", async () => {
  const withPicture = (href) => paint(small(`<image width="10" height="10" href="${href}"/>`));
  assertEquals(inkOf(await withPicture(`data:image/jpeg;base64,${TINY_PNG}`)), 100);
  assertEquals(inkOf(await withPicture(`data:image/svg+xml,${encodeURIComponent(PLAIN)}`)), 50);
  const missing = {
    "https://example.invalid/a.png": /nothing is fetched/,
    "a.png": /no folder/,
    "data:image/png;base64,AAAA": /no PNG/,
    [`data:image/png;base64,${TINY_PNG.slice(0, 60)}`]: /ends early/,
  };
  for (const [href, cause] of Object.entries(missing)) {
    const { codes, warnings } = await withPicture(href);
    assertEquals(codes, ["missing-picture"]);
    assertMatch(warnings[0].message, cause);
  }
});

const label = (attributes, text = "Hi") =>
  svg('width="60" height="40"', `<text y="30" font-size="30" ${attributes}>${text}</text>`);

Deno.test("png: text falls back on the default font, with a warning for a named one", async () => {
  const alone = { systemFonts: false };
  const plain = await paint(label(""), alone),
    named = await paint(label('font-family="Nope"'), alone);
  assert(inkOf(plain) > 100);
  assertEquals([plain.codes, named.codes, named.data], [[], ["font-substituted"], plain.data]);
  assert(inkOf(await paint(label('font-weight="bold"'), alone)) > 1.3 * inkOf(plain));
  assertEquals((await paint(label("", "漢"), alone)).codes, ["missing-glyph"]);
});

Deno.test("png: a converter keeps its fonts until it is disposed of", async () => {
  const fonts = [Deno.readFileSync(await arimoFile("400Regular"))];
  const convert = createSvg2png({ fonts, defaultFontFamily: { serifFamily: "Arimo" } });
  assertEquals(convert.getLoadedFontFamilies(), ["Arimo"]);
  assertEquals(
    await convert(label('font-family="serif"')),
    await convert(label('font-family="Arimo"')),
  );
  convert.dispose();
  await assertRejects(() => convert(PLAIN), ConversionError, "disposed");
});

Deno.test("png: a bad SVG or option is refused, and does not harm the next", async () => {
  const good = await svg2png(PLAIN);
  const bad = [
    ["", {}, "empty-file"],
    ["<svg><g></svg>", {}, "invalid-xml"],
    ["<html/>", {}, "invalid-svg"],
    [gzipSync(PLAIN).subarray(0, 30), {}, "invalid-svg"],
    [svg('width="0" height="5"'), {}, "no-size"],
    [svg('width="20000" height="20000"'), {}, "limit"],
    [PLAIN, { width: -1 }, "invalid-option"],
    [PLAIN, { backgroundColor: "plywood" }, "invalid-option"],
  ];
  for (const [text, options, code] of bad) {
    assertEquals((await assertRejects(() => svg2png(text, options), ConversionError)).code, code);
    assertEquals(await svg2png(PLAIN), good);
  }
});

Deno.test("png: a crash of the rasteriser does not harm the next conversion", async () => {
  const good = await svg2png(PLAIN);
  const crashing = small('<circle cx="90" r="9" opacity=".5"/>');
  await assertRejects(() => render(crashing, []), ConversionError, "the rasteriser failed");
  assertEquals(await svg2png(PLAIN), good);
});
