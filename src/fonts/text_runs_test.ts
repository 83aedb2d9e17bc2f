import { assertEquals } from "@std/assert";
import { textRunsOf } from "./text_runs.ts";

const runsOf = (line, direction) =>
  textRunsOf(line, direction).map(({ text, direction }) => `${direction} ${text}`);

Deno.test("text runs: a number after a Hebrew word keeps its order, to the left of the word", () => {
  assertEquals(runsOf("שלום 2024"), ["ltr 2024", "rtl שלום "]);
});

Deno.test("text runs: the first letter sets the line's direction, unless one is given", () => {
  assertEquals(runsOf("שלום abc"), ["ltr abc", "rtl שלום "]);
  assertEquals(runsOf("שלום abc", "ltr"), ["rtl שלום", "ltr  ", "ltr abc"]);
  assertEquals(runsOf("abc!", "rtl"), ["rtl !", "ltr abc"]);
});

Deno.test("text runs: each script is a run of its own, in either direction", () => {
  assertEquals(runsOf("1. Tür Дверь"), ["ltr 1. Tür ", "ltr Дверь"]);
  assertEquals(runsOf("שלום سلام"), ["rtl سلام", "rtl שלום "]);
});

Deno.test("text runs: brackets turn round from right to left", () => {
  assertEquals(runsOf("א (ב]"), ["rtl א )ב["]);
});

Deno.test("text runs: a character of two units keeps its class", () => {
  assertEquals(runsOf("א 😀 ב"), ["rtl א 😀 ב"]);
  assertEquals(runsOf("a \u{1e900}\u{1e901}"), ["ltr a ", "rtl \u{1e900}\u{1e901}"]);
});

Deno.test("text runs: an empty line has none", () => {
  assertEquals(runsOf(""), []);
});
