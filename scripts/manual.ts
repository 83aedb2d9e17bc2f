import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./run.ts";

const DOCS = fs.readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

/** The manual's pages, by their paths from the top folder. */
export const PAGES: Map<string, string> = new Map(
  ["README.md", ...DOCS.map((name) => `docs/${name}`)]
    .map((name) => [name, fs.readFileSync(path.join(ROOT, name), "utf8")]),
);
