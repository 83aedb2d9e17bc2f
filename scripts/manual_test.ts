import { assert, assertEquals } from "@std/assert";
import fs from "node:fs";
import path from "node:path";
import { FLAG_NAMES } from "../src/cli/flags.ts";
import { HELP } from "../src/cli/help.ts";
import { PAGES } from "./manual.ts";
import { ROOT } from "./run.ts";

const api = fs.readFileSync(path.join(ROOT, "testdata/public_api.txt"), "utf8");
const missingFrom = (text, words) => {
  assert(words.length > 10);
  return words.filter((word) => !new RegExp(`${word}(?![\\w-])`).test(text));
};

Deno.test("manual: names every flag, code and function", () => {
  const flags = FLAG_NAMES.map((flag) => `--${flag}`);
  assertEquals(missingFrom(PAGES.get("docs/cli.md"), flags), []);
  assertEquals(missingFrom(HELP, flags), []);
  const codes = api.match(/^\. (?:Warning|Error)Code = .*/gm).join().match(/(?<=")[\w-]+(?=")/g);
  assertEquals(missingFrom(PAGES.get("docs/warnings.md"), codes), []);
  assertEquals(missingFrom(PAGES.get("docs/library.md"), api.match(/(?<=^\S+ )[a-z]\w+/gm)), []);
});

Deno.test("manual: the files that it links to or names are there", () => {
  for (const [name, text] of PAGES) {
    const linked = (text.match(/(?<=\]\()(?!https:)[^#)]+/g) ?? [])
      .map((link) => path.join(path.dirname(name), link));
    const named = text.match(/(?<=`)(?:src|scripts|testdata|\.github)\/[\w./]+/g) ?? [];
    assertEquals([...linked, ...named].filter((file) => !fs.existsSync(path.join(ROOT, file))), []);
  }
});
