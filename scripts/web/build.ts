import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
// Deno installs only the packages that a module imports.
import "@expo-google-fonts/arimo/metadata.json" with { type: "json" };
import "@resvg/resvg-wasm";
import { EXAMPLE_FILE, FONT_FILES, FONT_STYLES, RASTERISER_FILE } from "../../src/web/assets.ts";
import { deno, ROOT } from "../run.ts";

const SOURCE = path.join(ROOT, "src/web");
const BUNDLE = ["bundle", "--platform=browser", "--minify"];

/** Writes the page into `out`, as files that any static host can serve from any path. */
export function buildPage(out: string): void {
  const worker = path.join(out, "worker");
  // Its chunks are named by their content, so old ones would pile up.
  fs.rmSync(worker, { recursive: true, force: true });
  deno([...BUNDLE, `--output=${path.join(out, "main.js")}`, "src/web/main.ts"]);
  // The library asks for these only where it has files.
  const unused = ["--external=node:*", "--external=@expo-google-fonts/*"];
  deno([...BUNDLE, ...unused, "--code-splitting", `--outdir=${worker}`, "src/web/worker.ts"]);

  const copy = (from: string | URL, to: string): void =>
    fs.writeFileSync(to, fs.readFileSync(from));
  for (const name of fs.readdirSync(SOURCE).filter((name) => /\.(?:html|css|svg)$/.test(name))) {
    copy(path.join(SOURCE, name), path.join(out, name));
  }
  copy(path.join(ROOT, "testdata", EXAMPLE_FILE), path.join(out, EXAMPLE_FILE));
  const rasteriser = new URL(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"));
  copy(rasteriser, path.join(worker, RASTERISER_FILE));
  const arimo = fileURLToPath(
    new URL(".", import.meta.resolve("@expo-google-fonts/arimo/metadata.json")),
  );
  FONT_FILES.forEach((name, i) =>
    copy(path.join(arimo, FONT_STYLES[i]!, name), path.join(worker, name))
  );
  const licences = [`${SOURCE}/licences.txt`, `${ROOT}/LICENSE`, `${arimo}/LICENSE_FONT`]
    .map((file) => fs.readFileSync(file, "utf8"));
  fs.writeFileSync(path.join(out, "licences.txt"), licences.join("\n---\n\n"));
}
