import path from "node:path";
import { filesUnder } from "../src/testing/folder.ts";
import { ROOT } from "./run.ts";

/** Every module of the checkout, by its path from the top folder. */
export function sourceFiles(): string[] {
  const below = ["src", "scripts"]
    .flatMap((top) => filesUnder(path.join(ROOT, top)).map((name) => `${top}/${name}`));
  return ["mod.ts", "cli.ts", ...below.filter((name) => /\.(?:ts|mjs)$/.test(name))];
}

export function isTest(name: string): boolean {
  return name.endsWith("_test.ts");
}
