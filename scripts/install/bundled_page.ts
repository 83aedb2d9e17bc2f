// Tries the package as the author of a web page uses it.
import { assertEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import type { Browser } from "playwright-core";
import { run } from "../run.ts";
import { serveFolder } from "../web/serve.ts";
import { doJobs } from "./jobs.mjs";
import { SAMPLES } from "./samples.ts";
import { assertSameJobs } from "./trial.ts";

const FONT = "@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf";

const SCRIPT = `
  import font from "${FONT}?url";
  import rasteriser from "@resvg/resvg-wasm/index_bg.wasm?url";
  import { initialize } from "lbrn2-to-svg/png";
  import { doJobs } from "./jobs.mjs";

  globalThis.convertAll = async (samples) => {
    await initialize(rasteriser);
    return doJobs(samples, [await (await fetch(font)).bytes()]);
  };`;

/** `folder` has the package, Vite and the trial's files. */
export async function tryBundledPage(folder: string, browser: Browser): Promise<void> {
  fs.writeFileSync(path.join(folder, "index.html"), `<script type="module">${SCRIPT}</script>`);
  run(path.join(folder, "node_modules/.bin/vite"), ["build"], folder);
  await using server = serveFolder(path.join(folder, "dist"), 0);
  await using page = await browser.newPage();
  const errors: string[] = [];
  page.on("pageerror", ({ message }) => errors.push(message));
  await page.goto(`http://127.0.0.1:${server.addr.port}/`);
  assertEquals(errors, []);
  const outputs = await page.evaluate(
    (samples) => (globalThis as unknown as { convertAll: typeof doJobs }).convertAll(samples),
    SAMPLES,
  );
  const font = fs.readFileSync(path.join(folder, "node_modules", FONT));
  assertSameJobs(outputs, await doJobs(SAMPLES, [font]));
}
