import { assertEquals } from "@std/assert";
import { readSvg } from "../read_svg.ts";

Deno.test("selectors: escapes, the flag i and an empty text match as in a browser", async () => {
  const expected = {
    ".\\62 c": true,
    '[class^="B" i]': true,
    '[class^="B"]': false,
    '[class*=""]': false,
  };
  for (const [selector, matches] of Object.entries(expected)) {
    const content = `<style>${selector}{fill:red}</style><g class="bc"/>`;
    const { elements } = await readSvg(
      `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`,
      () => {},
    );
    assertEquals("fill" in elements.at(-1)!.style, matches, selector);
  }
});
