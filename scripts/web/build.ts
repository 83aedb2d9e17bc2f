import fs from "node:fs";
import path from "node:path";
// Deno installs only the packages that a module imports.
import "@expo-google-fonts/arimo/metadata.json" with { type: "json" };
import "@jsquash/webp/decode.js";
import "@resvg/resvg-wasm";
import { type PackageName, readPackageFile } from "../../src/base/package_file.ts";
import { ARIMO_FILES } from "../../src/fonts/font_files.ts";
import { EXAMPLE_FILE, PACKAGES_FOLDER } from "../../src/web/assets.ts";
import { deno, ROOT } from "../run.ts";
import { licencesOf } from "./licences.ts";

const SOURCE = path.join(ROOT, "src/web");
const BUNDLE = ["bundle", "--platform=browser", "--minify"];
/** What the library reads from its dependencies. */
const PACKAGE_FILES: Record<PackageName, readonly string[]> = {
  "@expo-google-fonts/arimo": ARIMO_FILES,
  "@jsquash/webp": ["codec/dec/webp_dec.wasm"],
  "@resvg/resvg-wasm": ["index_bg.wasm"],
};

/** Writes the page into `out`, as files that any static host can serve from any path. */
export async function buildPage(out: string): Promise<void> {
  const worker = path.join(out, "worker");
  // Its chunks are named by their content, so old ones would pile up.
  fs.rmSync(worker, { recursive: true, force: true });
  deno([...BUNDLE, `--output=${path.join(out, "main.js")}`, "src/web/main.ts"]);
  // The library asks for these only where it has files.
  const unused = ["--external=node:*", "--external=@expo-google-fonts/*"];
  const entry = "src/web/worker/worker.ts";
  deno([...BUNDLE, ...unused, "--code-splitting", `--outdir=${worker}`, entry]);

  for (const name of fs.readdirSync(SOURCE).filter((name) => /\.(?:html|css|svg)$/.test(name))) {
    fs.copyFileSync(path.join(SOURCE, name), path.join(out, name));
  }
  fs.copyFileSync(path.join(ROOT, "testdata", EXAMPLE_FILE), path.join(out, EXAMPLE_FILE));
  await copyPackageFiles(path.join(worker, PACKAGES_FOLDER));
  fs.writeFileSync(path.join(out, "licences.txt"), licencesOf(entry));
}

async function copyPackageFiles(folder: string): Promise<void> {
  for (const name of Object.keys(PACKAGE_FILES) as PackageName[]) {
    for (const file of PACKAGE_FILES[name]) {
      const copy = path.join(folder, name, file);
      fs.mkdirSync(path.dirname(copy), { recursive: true });
      fs.writeFileSync(copy, await readPackageFile(name, file));
    }
  }
}
