import { assertEquals } from "@std/assert";
import { hexOf, rgbOf } from "./rgb.ts";

Deno.test("rgb: a colour is read by name, in hexadecimal, and from rgb() and hsl()", () => {
  const forms = [" Teal ", "#008080", "#008080cc", "rgb(0, 128, 128)", "rgba(0% 50.2% 50.2% / 1)"];
  for (const form of [...forms, "hsl(180deg, 100%, 25.1%)"]) {
    assertEquals(rgbOf(form), [0, 128, 128], form);
  }
  assertEquals(hexOf(rgbOf("#f0a")), "#FF00AA");
  for (const word of ["", "constructor", "#12", "rgb(., 1, 2)"]) {
    assertEquals(rgbOf(word), undefined);
  }
});
