import { assertEquals } from "@std/assert";
import { readSvg } from "../read_svg.ts";

Deno.test("selectors: an attribute is compared in any case if asked, and holds no empty text", async () => {
  const expected = { '[class^="B" i]': true, '[class^="B"]': false, '[class*=""]': false };
  for (const [selector, matches] of Object.entries(expected)) {
    const content = `<style>${selector}{fill:red}</style><g class="bc"/>`;
    const { elements } = await readSvg(
      `<svg xmlns="http://www.w3.org/2000/svg">${content}</svg>`,
      () => {},
    );
    assertEquals("fill" in elements.at(-1)!.style, matches, selector);
  }
});
