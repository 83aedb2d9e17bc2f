import { assert, assertAlmostEquals, assertEquals, assertMatch } from "@std/assert";
import { lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { buildPage } from "../web/build.ts";
import { serveFolder } from "../web/serve.ts";
import { browserTest } from "../../src/testing/browser.ts";
import { inFolder } from "../../src/testing/folder.ts";
import { readApng, readPng } from "../../src/testing/pictures.ts";
import { fixture, layer, project, rect, shape, TINY_PNG } from "../../src/testing/projects.ts";

const MARKUP = '<img src=x onerror="document.title=1"><b>bold</b>';
const escaped = MARKUP.replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const textOf = (name) => new TextDecoder().decode(fixture(name));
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

async function download(page, name) {
  const [saved] = await Promise.all([
    page.waitForEvent("download", { timeout: 120_000 }),
    page.getByRole("button", { name, exact: true }).click(),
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

const STEPS = {
  "a dropped project shows its drawing, size, layers and thumbnail": async (page) => {
    await open(page, "two.lbrn2", TWO_LAYERS);
    const firstLayer = async () => (await page.innerText("#layers li")).replace(/\s+/g, " ");
    assertEquals(await page.innerText("#size"), "50.8 × 25.4 mm");
    assertEquals(await firstLayer(), "Cut Line · 25.4 mm/s · 80% power · 152 mm cut");
    assertEquals(await page.locator("#stage g path").count(), 2);
    assertEquals(
      await page.$eval("#theirs", (img) => img.decode().then(() => img.naturalWidth)),
      2,
    );
    await page.getByLabel("inches").check();
    assertEquals(await page.innerText("#size"), "2 × 1 in");
    assertEquals(await firstLayer(), "Cut Line · 1 in/s · 80% power · 6 in cut");
  },

  "downloads hold the layers shown": async (page, requests) => {
    await open(page, "two.lbrn2", TWO_LAYERS);
    await page.getByRole("switch", { name: /^Cut/ }).uncheck();
    await settled(page);
    assertEquals(await page.innerText("#size"), "10 × 10 mm");
    const svg = await download(page, "Download SVG");
    assertEquals(svg.name, "two.svg");
    assertEquals(
      new TextDecoder().decode(svg.bytes),
      lbrn2ToSvg(parseLbrn2(TWO_LAYERS), { layers: [1] }),
    );
    assertEquals(requests.filter((url) => /\.(?:wasm|ttf)$/.test(url)), []);

    const png = readPng((await download(page, "Download PNG")).bytes);
    assertEquals([png.width, png.height, png.at(900, 900)], [2048, 2048, [255, 255, 255, 255]]);
    assertEquals(png.at(900, 3), [0, 0, 255, 255]);
    assert(readApng((await download(page, "Download animated PNG")).bytes).frames.length > 100);

    await page.getByRole("switch", { name: /^Score/ }).uncheck();
    await settled(page);
    assertEquals(await page.locator("#downloads :enabled, #stage g").count(), 0);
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
    await page.getByRole("button", { name: "b.lbrn2" }).click();
    await settled(page);
    assertMatch(await page.getByRole("alert").innerText(), /^bad.lbrn2: .*ends early/);
    assertEquals(await page.locator("#projects button").allInnerTexts(), ["a.lbrn2", "b.lbrn2"]);
    assertEquals(await page.innerText("#size"), "30 × 10 mm");
  },

  "a project with no shapes says so, and offers no download": async (page) => {
    await open(page, "empty.lbrn2", project(""));
    assertMatch(await page.innerText("#warnings"), /the project has no shapes/);
    assertEquals(await page.locator("#downloads :enabled, #problems > *").count(), 0);
  },

  "markup in a layer's name, the notes or a file's name stays text": async (page) => {
    const notes = `<Notes Notes="${escaped}"/>`;
    await open(page, MARKUP, project(layer(0, { name: escaped, hide: 1 }) + notes + rect()));
    await page.getByRole("switch").check();
    await settled(page);
    for (const place of ["#layers strong", "#notes", "#name", "#projects span"]) {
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

browserTest("page", (browser, t) =>
  inFolder({}, async (folder) => {
    // In a folder of its own, as on a host that has other pages too.
    buildPage(`${folder}/tool`);
    await using server = serveFolder(folder, 0);
    const base = `http://127.0.0.1:${server.addr.port}/tool/`;
    for (const [name, step] of Object.entries(STEPS)) {
      await t.step(name, async () => {
        await using context = await browser.newContext({ hasTouch: true });
        const page = await context.newPage(), requests = [], errors = [];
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
      });
    }
  }));
