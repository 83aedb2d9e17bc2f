import { assertEquals } from "@std/assert";
import { seeded } from "../testing/random.ts";
import { formatNumber, TextBuffer } from "./text_buffer.ts";

Deno.test("text buffer: numbers are spelled as toFixed spells them, less their trailing zeros", () => {
  const random = seeded(1);
  const edges = [0, 1, -1, 10, 100, 1e6, 1e9, 2 ** 31 - 1, 2 ** 31, -1e12];
  const others = Array.from(
    { length: 2000 },
    () => Math.round(random(-1, 1) * 10 ** random(0, 10)),
  );
  for (let precision = 0; precision <= 6; precision++) {
    const out = new TextBuffer(precision);
    const all = [...edges, ...others];
    for (const units of all) out.rounded(units).ascii(" ");
    const expected = all.map((units) => formatNumber(units / 10 ** precision, precision));
    assertEquals(out.toString().trim().split(" "), expected);
  }
});

Deno.test("text buffer: one in one piece keeps its text while another is made", () => {
  const inOnePiece = () => new TextBuffer(0, { inOnePiece: true });
  inOnePiece().ascii("x".repeat(100_000)).toString();
  const outer = inOnePiece().ascii("outer");
  assertEquals(inOnePiece().ascii("inner").toString(), "inner");
  assertEquals(new TextDecoder().decode(outer.toBytes()), "outer");
});
