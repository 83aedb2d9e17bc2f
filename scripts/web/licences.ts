import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "../../src/testing/folder.ts";
import { deno, ROOT } from "../run.ts";

/** In a package, or in what it carries of others' work. */
const LICENCE_FILE = /(?:^|\/)(?:licen[cs]e|notice)[^/]*(?<!\.[cm]?[jt]s)$/i;
const RULE = `\n\n${"=".repeat(80)}\n`;

interface NpmPackage {
  readonly name: string;
  readonly version: string;
  readonly localPath: string;
}

/** The page's licences: its own words, ours, and those of every npm package that `entry` needs. */
export function licencesOf(entry: string): string {
  const packages: NpmPackage[] = Object.values(
    JSON.parse(deno(["info", "--json", entry])).npmPackages,
  );
  return [
    read(ROOT, "src/web/licences.txt"),
    `lbrn2-to-svg\n\n${read(ROOT, "LICENSE")}`,
    ...packages.map(sectionOf),
  ].join(RULE) + "\n";
}

function sectionOf({ name, version, localPath }: NpmPackage): string {
  const { license, author } = JSON.parse(read(localPath, "package.json"));
  const authorName = (author?.name ?? author)?.replace(/\s*[<(].*/, "");
  const texts = filesUnder(localPath)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => `--- ${file}\n\n${read(localPath, file)}`);
  const heading = `${name} ${version}${authorName ? `, by ${authorName}` : ""}: ${license}`;
  return [heading, ...texts].join("\n\n");
}

function read(folder: string, file: string): string {
  return fs.readFileSync(path.join(folder, file), "utf8").trim();
}
