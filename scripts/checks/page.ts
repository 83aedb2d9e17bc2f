// Drives the web page in Chromium, and in Firefox.
//
//   deno test -A --no-check scripts/checks/page.ts
import { assert, assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { unzipSync } from "fflate";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import packageJson from "../../package.json" with { type: "json" };
import { checkDrawing, inspectDrawing, lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { arimoFile } from "../../src/testing/arimo.ts";
import { convert, readDrawing } from "../../src/entries/convert.ts";
import { dxfOf, SAMPLES } from "../install/samples.ts";
import { ROOT } from "../run.ts";
import { buildPage } from "../web/build.ts";
import { serveFolder } from "../web/serve.ts";
import { browserTest } from "../../src/testing/browser.ts";
import { FIREFOX, withFirefox } from "../../src/testing/firefox.ts";
import { inFolder } from "../../src/testing/folder.ts";
import { readApng, readPng } from "../../src/testing/pictures.ts";
import {
  assertNear,
  fixture,
  layer,
  project,
  rect,
  shape,
  TINY_PNG,
} from "../../src/testing/projects.ts";

const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';
const escaped = MARKUP.replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const decode = (bytes) => new TextDecoder().decode(bytes);
const textOf = (name) => decode(fixture(name));
const wordsIn = async (page, selector) => (await page.innerText(selector)).replace(/\s+/g, " ");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const TWO_LAYERS = project(
  `<Thumbnail Source="${TINY_PNG}"/>` +
    layer(0, { name: "Cut", speed: 25.4, maxPower: 80 }) + layer(1, { name: "Score" }) +
    rect({ W: 50.8, H: 25.4 }) + rect({ CutIndex: 1 }),
);

const settled = (page) => page.waitForSelector('#stage[aria-busy="false"]');

function drop(page, files) {
  return page.evaluate((files) => {
    const dataTransfer = new DataTransfer();
    for (const name in files) dataTransfer.items.add(new File([files[name]], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, files);
}

async function open(page, name, content) {
  await drop(page, { [name]: content });
  await page.getByRole("heading", { name }).waitFor();
  await settled(page);
}

async function download(page, format, button = "Download") {
  await page.getByLabel("Format").selectOption(format);
  const [saved] = await Promise.all([
    page.waitForEvent("download", { timeout: 120_000 }),
    press(page, button),
  ]);
  return { name: saved.suggestedFilename(), bytes: Deno.readFileSync(await saved.path()) };
}

/** The middle and width of what the stage shows in mm, and its lines' width in px. */
const sight = (page) =>
  page.$eval("#stage svg", (svg) => {
    const { x, y, width, height } = svg.viewBox.baseVal;
    const line = parseFloat(getComputedStyle(svg.querySelector("g > *")).strokeWidth);
    return { x: x + width / 2, y: y + height / 2, width, linePx: line * svg.getScreenCTM().a };
  });

/** A font that the page does not have. The name must be as long as "Arimo". */
async function arimoRenamed(name) {
  const wide = (word) => word.replace(/./g, "\0$&");
  const font = fs.readFileSync(await arimoFile("400Regular"), "latin1");
  return Buffer.from(font.replaceAll(wide("Arimo"), wide(name)), "latin1");
}

const STEPS = {
  "a dropped project shows its drawing, size, layers and thumbnail": async (page) => {
    await open(page, "two.lbrn2", TWO_LAYERS);
    const firstLayer = () => wordsIn(page, "#layers summary");
    assertEquals(await page.innerText("#size"), "50.8 × 25.4 mm");
    assertEquals(await firstLayer(), "Cut Line · 25.4 mm/s, 80% power · 152 mm cut · 6 s");
    assertEquals(await page.locator("#stage g path").count(), 2);
    assertEquals(
      await page.$eval("#theirs", (img) => img.decode().then(() => img.naturalWidth)),
      2,
    );
    await page.getByRole("radio", { name: "inches" }).check();
    assertEquals(await page.innerText("#size"), "2 × 1 in");
    assertEquals(await firstLayer(), "Cut Line · 1 in/s, 80% power · 6 in cut · 6 s");
  },

  "downloads hold the layers shown": async (page, requests) => {
    await open(page, "two.lbrn2", TWO_LAYERS);
    await page.getByRole("switch", { name: /^Cut/ }).uncheck();
    await settled(page);
    assertEquals(await page.innerText("#size"), "10 × 10 mm");
    const svg = await download(page, "svg");
    assertEquals(svg.name, "two.svg");
    assertEquals(
      decode(svg.bytes),
      lbrn2ToSvg(parseLbrn2(TWO_LAYERS), { layers: [1] }),
    );
    assertEquals(requests.filter((url) => /\.(?:wasm|ttf)$/.test(url)), []);

    const png = readPng((await download(page, "png")).bytes);
    assertEquals([png.width, png.height, png.at(900, 900)], [2048, 2048, [255, 255, 255, 255]]);
    assertEquals(png.at(900, 3), [0, 0, 255, 255]);
    assert(readApng((await download(page, "apng")).bytes).frames.length > 100);

    await page.getByRole("switch", { name: /^Score/ }).uncheck();
    await settled(page);
    assertEquals(await page.locator("#download:enabled, #stage g").count(), 0);
  },

  "a picture and a cut that share an index have a switch each": async (page) => {
    const layers = layer(0, { name: "Cut" }) + layer(0, { type: "Image", name: "Photo" });
    await open(
      page,
      "a.lbrn2",
      project(layers + rect() + shape("Bitmap", { W: 4, H: 4, Data: TINY_PNG })),
    );
    await page.getByRole("switch", { name: /^Cut/ }).uncheck();
    await settled(page);
    assertEquals(await page.innerText("#size"), "4 × 4 mm");
    assertEquals(await page.$$eval("#stage g > *", (all) => all.map((e) => e.tagName)), ["image"]);
  },

  "a bad file gets its message, and the others open": async (page) => {
    await drop(page, {
      "bad.lbrn2": textOf("cut_off"),
      "a.lbrn2": TWO_LAYERS,
      "b.lbrn2": textOf("mirror_x"),
    });
    await page.getByRole("button", { name: "b.lbrn2", exact: true }).and(page.locator(":enabled"))
      .click();
    await settled(page);
    assertMatch(await page.getByRole("alert").innerText(), /^bad.lbrn2: .*ends early/);
    assertEquals(await page.locator("#files span").allInnerTexts(), ["a.lbrn2", "b.lbrn2"]);
    assertEquals(await page.innerText("#size"), "30 × 10 mm");
  },

  "a project with no shapes says so, and offers no download": async (page) => {
    await open(page, "empty.lbrn2", project(""));
    assertMatch(await page.innerText("#warnings"), /the project has no shapes/);
    assertEquals(await page.locator("#download:enabled, #problems > *").count(), 0);
  },

  "markup in a layer's name, the notes or a file's name stays text": async (page) => {
    const notes = `<Notes Notes="${escaped}"/>`;
    await open(page, MARKUP, project(layer(0, { name: escaped, hide: 1 }) + notes + rect()));
    await page.getByRole("switch").check();
    await settled(page);
    for (const place of ["#layers strong", "#notes", "#name", "#files span"]) {
      assertEquals(await page.textContent(place), MARKUP);
    }
    assertMatch(await page.innerText("#warnings"), /<img src=x/);
    assertEquals(await page.locator('b, img[src="x"]').count(), 0);
    assertEquals(await page.innerText("#size"), "10 × 10 mm");
  },

  "text is set as outlines, and tabs can be kept": async (page) => {
    await open(page, "text.lbrn2", textOf("text_without_outline"));
    assertEquals(await page.$$eval("#stage g > *", (all) => all.map((e) => e.tagName)), ["path"]);
    await open(page, "tabs.lbrn2", textOf("tabs"));
    assertMatch(await page.innerText("#warnings"), /^Parts would fall out/);
    assertMatch(await page.getAttribute("#stage path", "d"), /Z/);
    await page.getByLabel("Leave tabs").check();
    await settled(page);
    assertMatch(await page.getAttribute("#stage path", "d"), /^[^Z]+$/);
    assertEquals(await page.innerText("#warnings"), "");
  },

  "a DXF becomes a project, with an edited layer": async (page) => {
    await open(page, "plate.dxf", SAMPLES["plate.dxf"]);
    assertEquals(await page.innerText("#size"), "50 × 30 mm");
    assertMatch(await page.innerText("#time"), /^Give each layer a speed/);
    const layerNamed = (hasText) => page.locator("#layers li", { hasText });
    for (const name of ["Outline", "Holes", "Label"]) {
      await layerNamed(name).locator("summary").click();
      await layerNamed(name).getByLabel("Speed").fill("8");
    }
    await layerNamed("Holes").getByLabel("Mode").selectOption("fill");
    await settled(page);
    await layerNamed("Holes").getByLabel("Speed").fill("200");
    await layerNamed("Outline").getByLabel("Power").fill("75");
    await layerNamed("Outline").getByLabel("Passes").fill("2");
    // A number that is out of range is taken back.
    await layerNamed("Outline").getByLabel("Power").fill("750");
    await page.keyboard.press("Tab");
    await settled(page);
    assertEquals(await layerNamed("Outline").getByLabel("Power").inputValue(), "75");
    assertMatch(
      await wordsIn(page, "#layers"),
      /8 mm\/s, 75% power, 2 passes · 160 mm cut · 4\d s/,
    );
    assertMatch(await page.innerText("#time"), /^Estimated time: \d/);

    const { name, bytes } = await download(page, "lbrn2");
    assertEquals(name, "plate.lbrn2");
    assert(parseLbrn2(bytes).LightBurnProject.Thumbnail);
    const { layers, bounds } = await readDrawing(bytes);
    const find = (name) => layers.find((layer) => layer.name === name);
    const { mode, speedMmPerSecond, powerPercent, passes } = find("Outline");
    assertEquals([mode, speedMmPerSecond, powerPercent, passes], ["line", 8, 75, 2]);
    assertEquals([find("Holes").mode, find("Holes").speedMmPerSecond], ["fill", 200]);
    assertNear([bounds.maxX - bounds.minX, bounds.maxY - bounds.minY], [50, 30]);
  },

  "a project with an edited layer gives its SVG the new speed, in mm": async (page) => {
    await open(page, "two.lbrn2", TWO_LAYERS);
    await page.click("#layers summary");
    await page.getByRole("radio", { name: "inches" }).check();
    await page.getByLabel("Speed").first().fill("2");
    await page.keyboard.press("Tab");
    await settled(page);
    const { bytes } = await download(page, "svg");
    assertEquals((await readDrawing(bytes)).layers[0].speedMmPerSecond, 50.8);
  },

  "a PDF's second page becomes an SVG": async (page) => {
    await open(page, "sheets.pdf", SAMPLES["sheets.pdf"]);
    assertEquals(await page.innerText("#size"), "50.8 × 25.4 mm");
    await page.getByRole("combobox", { name: "Page" }).selectOption("2 of 2");
    await settled(page);
    assertEquals(await page.innerText("#size"), "25.4 × 25.4 mm");
    const { name, bytes } = await download(page, "svg");
    assertEquals(name, "sheets-2.svg");
    assertEquals(
      decode(bytes),
      decode(await convert(SAMPLES["sheets.pdf"], { to: "svg", page: 2 })),
    );
    const { layers, bounds } = await readDrawing(bytes);
    assertEquals(layers.map(({ color, mode }) => [color, mode]), [["#0000FF", "fill"]]);
    assertNear([bounds.maxX - bounds.minX, bounds.maxY - bounds.minY], [25.4, 25.4]);
  },

  "a project's pages are picked by name": async (page) => {
    await open(page, "pages.lbrn2", textOf("pages"));
    assertEquals(await page.innerText("#page :checked"), "2 of 2: Back");
    await page.getByRole("combobox", { name: "Page" }).selectOption("1 of 2: Front");
    await settled(page);
    const expected = await convert(fixture("pages"), { to: "dxf", page: "Front" });
    assertEquals(decode((await download(page, "dxf")).bytes), decode(expected));
  },

  "a locked PDF asks for its password": async (page) => {
    await page.setInputFiles("#picker", `${ROOT}testdata/locked.pdf`);
    for (const password of ["wrong", "open"]) {
      await page.getByLabel("Password").fill(password);
      assertEquals(await page.isVisible("#wrong-password"), password === "open");
      await press(page, "Unlock");
    }
    await settled(page);
    assertEquals(await page.innerText("#size"), "50.8 × 25.4 mm");
    assertMatch(decode((await download(page, "dxf")).bytes), /POLYLINE/);
  },

  "a guessed unit can be settled": async (page) => {
    await open(page, "a.lbrn2", TWO_LAYERS);
    assert(await page.getByLabel("The file’s unit").isHidden());
    await open(page, "bare.dxf", dxfOf(["0 CIRCLE 10 0 20 0 40 10"], { hasUnit: false }));
    assertMatch(await page.innerText("#warnings"), /^Check the size/);
    await page.getByLabel("The file’s unit").selectOption("cm");
    await settled(page);
    assertEquals(await page.innerText("#size"), "200 × 200 mm");
    assertEquals(await page.innerText("#warnings"), "");
    assertMatch(decode((await download(page, "svg")).bytes), / width="200mm"/);
  },

  "findings zoom to their places, and their fixes go into the download": async (page) => {
    const line = (x1, y1, x2, y2) => `0 LINE 10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2}`;
    const sides = [
      line(0, 0, 90, 0),
      line(90, 0, 90, 60),
      line(90, 60, 0, 60),
      line(0, 60, 0, 0.3),
    ];
    await open(page, "loose.dxf", dxfOf([...sides, line(120, 0, 130, 0), line(120, 0, 130, 0)]));
    const fitted = await sight(page);
    const gap = page.locator("#findings li", { hasText: "A part would stay in the sheet" });
    await gap.getByRole("button", { name: "Show" }).click();
    const close = await sight(page);
    assert(close.width < fitted.width / 3);
    assertAlmostEquals(close.x, 0, 0.5);
    assertEquals(await page.locator("#stage .mark").count(), 1);

    await gap.getByRole("button", { name: /^Close gaps/ }).click();
    await settled(page);
    await press(page, "Remove double cuts");
    await settled(page);
    assertEquals(
      await page.locator("#findings strong").allInnerTexts(),
      ["Double cuts removed", "Gaps closed"],
    );
    const drawing = await readDrawing((await download(page, "svg")).bytes);
    assertEquals(checkDrawing(drawing).findings, []);
    assertAlmostEquals(inspectDrawing(drawing).layers[0].cutLengthMm, 310, 0.31);

    await page.getByRole("button", { name: "Undo" }).first().click();
    await settled(page);
    assertMatch(await page.innerText("#findings"), /^Some lines would be cut twice/);
  },

  "a font of the user's own sets the text": async (page) => {
    await open(page, "text.lbrn2", textOf("text_without_outline").replace("Arial", "Brimo"));
    assertMatch(await page.innerText("#warnings"), /^Some text is in a stand-in font/);
    await page.setInputFiles("#picker", [
      { name: "bad.ttf", mimeType: "font/ttf", buffer: Buffer.from("no font") },
      { name: "brimo.ttf", mimeType: "font/ttf", buffer: await arimoRenamed("Brimo") },
    ]);
    await page.locator("aside", { hasText: "Your fonts: brimo.ttf" }).waitFor();
    await settled(page);
    assertEquals(await page.innerText("#warnings"), "");
    assertMatch(await page.getByRole("alert").innerText(), /^bad.ttf: Cannot read the font/);
  },

  "all open files go into one ZIP, and a closed one does not": async (page) => {
    await open(page, "same.lbrn2", TWO_LAYERS);
    assert(await page.isHidden("#zip"));
    await open(page, "Same.dxf", SAMPLES["plate.dxf"]);
    await open(page, "sheets.pdf", SAMPLES["sheets.pdf"]);
    await open(page, "art.svg", SAMPLES["art.svg"]);
    await open(page, "closed.lbrn2", TWO_LAYERS);
    await press(page, "Close closed.lbrn2");
    await page.getByRole("heading", { name: "art.svg" }).waitFor();
    await settled(page);
    const files = unzipSync((await download(page, "pdf", "Download all as one ZIP")).bytes);
    assertEquals(Object.keys(files), ["same.pdf", "Same (2).pdf", "sheets.pdf", "art.pdf"]);
    assertEquals(files["sheets.pdf"], SAMPLES["sheets.pdf"]);
    assertEquals(files["same.pdf"], await convert(TWO_LAYERS, { to: "pdf" }));

    for (const name of ["same.lbrn2", "art.svg", "Same.dxf", "sheets.pdf"]) {
      await press(page, `Close ${name}`);
    }
    assert(await page.isVisible(".drop-zone") && await page.isHidden("#workspace"));
  },

  "every format gives every download that it is offered": async (page) => {
    for (const name of ["art.svg", "plate.dxf", "sheets.pdf"]) {
      await open(page, name, SAMPLES[name]);
      const offered = await page.$$eval("#format option", (all) => all.map(({ value }) => value));
      const others = ["lbrn2", "svg", "svgz", "dxf", "pdf", "png"].filter((to) =>
        !name.endsWith(to)
      );
      assertEquals([...others, "apng"].filter((to) => !offered.includes(to)), []);
      for (const to of others) {
        const { bytes } = await download(page, to);
        if (to === "png") assert(new Set(readPng(bytes).data).size > 2);
        else assert((await readDrawing(bytes)).layers.length > 1, `${name} as ${to}`);
      }
    }
    assertEquals(await page.innerText("#problems"), "");
  },

  "each format's code loads only when it is needed": async (page, requests) => {
    // Words that only that code has, whatever its file is called.
    const signs = { dxf: "LWPOLYLINE", pdf: "FlateDecode", png: "resvg_render", text: "GSUB" };
    async function loaded() {
      const scripts = [...new Set(requests)].filter((url) => url.endsWith(".js"));
      const code = await Promise.all(scripts.map(async (url) => (await fetch(url)).text()));
      return Object.keys(signs).filter((name) => code.some((text) => text.includes(signs[name])));
    }
    assertEquals(requests.filter((url) => url.includes("/worker/")), []);
    await open(page, "two.lbrn2", TWO_LAYERS);
    await download(page, "svg");
    assertEquals(await loaded(), []);
    await open(page, "disc.dxf", dxfOf(["0 CIRCLE 10 0 20 0 40 10"]));
    assertEquals(await loaded(), ["dxf"]);
    await download(page, "pdf");
    assertEquals(await loaded(), ["dxf", "pdf"]);
    await open(page, "text.lbrn2", textOf("text_without_outline"));
    await download(page, "png");
    assertEquals(await loaded(), Object.keys(signs));
  },

  "the example plays": async (page) => {
    await page.getByRole("button", { name: "Try the example" }).click();
    await page.getByRole("button", { name: "Play the job" }).click();
    await page.waitForFunction(() => {
      const job = document.querySelector("#stage #job");
      return job && getComputedStyle(job).display === "inline";
    });
    await page.getByRole("button", { name: "Stop" }).click();
    await settled(page);
    assertEquals(await page.locator("#stage animate").count(), 0);
  },

  "mouse, keys and fingers pan and zoom, and lines keep their width": async (page) => {
    await open(page, "two.lbrn2", TWO_LAYERS);
    const fitted = await sight(page), box = await page.locator("#stage").boundingBox();
    const [x, y, mmPerPx] = [
      box.x + box.width / 2,
      box.y + box.height / 2,
      fitted.width / box.width,
    ];
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 100, y);
    await page.mouse.up();
    assertAlmostEquals((await sight(page)).x, fitted.x - 100 * mmPerPx, 0.01);

    await page.keyboard.press("0");
    await page.mouse.wheel(0, -2000);
    await page.waitForFunction(() =>
      document.querySelector("#stage svg").viewBox.baseVal.width < 1
    );
    const close = await sight(page);
    assertAlmostEquals(close.x + 100 * close.width / box.width, fitted.x + 100 * mmPerPx, 0.1);
    for (const { linePx } of [fitted, close]) assertAlmostEquals(linePx, 1.25, 0.01);

    for (const key of ["0", "+", "ArrowDown"]) await page.keyboard.press(key);
    assertAlmostEquals((await sight(page)).y, fitted.y + 60 * mmPerPx / 1.5, 0.01);

    await page.keyboard.press("0");
    const touch = await page.context().newCDPSession(page);
    for (const [type, apart] of [["touchStart", 50], ["touchMove", 100]]) {
      const touchPoints = [{ x: x - apart, y }, { x: x + apart, y }];
      await touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    assertAlmostEquals((await sight(page)).width, fitted.width / 2, 0.01);
  },

  "on a phone nothing sticks out sideways": async (page) => {
    await page.setViewportSize({ width: 340, height: 700 });
    await open(page, `${"long".repeat(30)}.lbrn2`, textOf("example"));
    assertEquals(await page.evaluate(() => document.documentElement.scrollWidth), 340);
  },
};

async function inChromium(browser, base, step) {
  await using context = await browser.newContext({ hasTouch: true });
  const page = await context.newPage();
  const requests = [];
  const errors = [];
  context.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(`${base}index.html`);
  await step(page, requests);
  assertEquals(errors, []);
  assert(requests.includes(`${base}worker/worker.js`));
  assertEquals(
    requests.filter((url) => !url.startsWith(base) && !/^(?:blob|data):/.test(url)),
    [],
  );
}

async function inFirefox(tab, base) {
  await tab.goto(`${base}index.html`);
  await tab.pick("#picker", `${ROOT}testdata/example.lbrn2`);
  await tab.waitFor(`document.querySelector('#stage[aria-busy="false"] path') !== null`);
  assertMatch(await tab.evaluate('document.querySelector("#time").textContent'), /^Estimated time/);
  async function save(format) {
    await tab.waitFor('!document.querySelector("#download").disabled');
    await tab.evaluate(`document.querySelector("#format").value = "${format}"`);
    await tab.evaluate('document.querySelector("#download").click()');
    return tab.downloaded(`example.${format}`);
  }
  assertEquals(decode(await save("svg")), decode(await convert(fixture("example"), { to: "svg" })));
  assertEquals(readPng(await save("png")).width, 2048);
}

browserTest("page", (browser, t) =>
  inFolder({}, async (folder) => {
    // In a folder of its own, as on a host that has other pages too.
    await buildPage(`${folder}/tool`);
    await using server = serveFolder(folder, 0);
    const base = `http://127.0.0.1:${server.addr.port}/tool/`;
    for (const [name, step] of Object.entries(STEPS)) {
      await t.step(name, () => inChromium(browser, base, step));
    }
    await t.step("its licences name every dependency", () => {
      const text = fs.readFileSync(`${folder}/tool/licences.txt`, "utf8");
      const named = Object.entries(packageJson.dependencies).map((entry) => entry.join(" "));
      assertEquals(named.filter((name) => !text.includes(`\n${name}`)), []);
      assertMatch(text, /SIL OPEN FONT LICENSE/i);
    });
    await t.step({
      name: "Firefox opens a project, and downloads it",
      ignore: !FIREFOX,
      fn: () => withFirefox((tab) => inFirefox(tab, base)),
    });
  }));
