import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { bytesOf } from "../../base/binary_text.ts";
import { concat } from "../../base/compression.ts";
import { ConversionError } from "../../base/errors.ts";
import { form, nestedForms, pdfOf, stream } from "../../testing/pdfs.ts";
import { assertNear, testFile } from "../../testing/projects.ts";
import { seeded } from "../../testing/random.ts";
import { Budget } from "../engine/budget.ts";
import { PDF_LIMITS } from "../limits.ts";
import { openPdf } from "./open_pdf.ts";
import { pdfToSvg, type PdfToSvgOptions } from "./pdf_to_svg.ts";

const TWO_PAGES = testFile("two_pages.pdf");
const LOCKED = testFile("locked.pdf");

async function refusal(bytes: Uint8Array, options?: PdfToSvgOptions): Promise<string> {
  const { code, message } = await assertRejects(() => pdfToSvg(bytes, options), ConversionError);
  return `${code}: ${message}`;
}

Deno.test("one opening counts, sizes and converts pages, in any order and at once", async () => {
  const bytes = TWO_PAGES.slice();
  const pdf = await openPdf(bytes);
  assertEquals(bytes, TWO_PAGES);
  bytes.fill(0);
  assertEquals(pdf.pageCount, 2);
  assertNear(Object.values(await pdf.pageSize(1)), [101.6, 50.8]);
  const pages = Promise.all([2, 1, 2].map((page) => pdf.toSvg(page)));
  await pdf.close();
  const [second, first, again] = await pages;
  assertStringIncludes(first!, 'd="M12.7 38.1H63.5V12.7H12.7Z" fill="none" stroke="#ff0000"');
  assertStringIncludes(second!, 'fill="#0000ff"');
  assertEquals(again, second);
  await assertRejects(() => pdf.toSvg(1), ConversionError, "closed");
});

Deno.test("without a page, the first is drawn and the others are told of", async () => {
  const codes: string[] = [];
  const onWarning = ({ code }: { code: string }): number => codes.push(code);
  const first = await pdfToSvg(TWO_PAGES, { onWarning });
  assertEquals(await pdfToSvg(TWO_PAGES, { page: 1, onWarning }), first);
  assertEquals(codes, ["other-pages"]);
});

Deno.test("a locked PDF opens with its password, and says which is amiss without", async () => {
  assertEquals(await pdfToSvg(LOCKED, { password: "open" }), await pdfToSvg(TWO_PAGES));
  assertMatch(await refusal(LOCKED), /^needs-password: .*needs a password/);
  assertMatch(await refusal(LOCKED, { password: "shut" }), /^wrong-password: .*password is wrong/);
});

Deno.test("a file that is no whole PDF, or has no such page, gets an error that says so", async () => {
  assertMatch(await refusal(new Uint8Array()), /^empty-file/);
  assertMatch(await refusal(bytesOf("%!PS-Adobe-3.0\n")), /^invalid-pdf: .*PostScript/);
  assertMatch(await refusal(bytesOf("<svg/>")), /^invalid-pdf: .*%PDF-/);
  assertMatch(await refusal(bytesOf("%PDF-1.4\n%%EOF")), /^invalid-pdf: .*damaged/);
  for (const length of [20, 300, TWO_PAGES.length - 200]) {
    assertMatch(await refusal(TWO_PAGES.subarray(0, length)), /^truncated: .*cut off/);
  }
  const cutInAnUpdate = concat([TWO_PAGES, bytesOf("4 0 obj\n<</Len")]);
  assertMatch(await refusal(cutInAnUpdate), /^truncated/);
  for (const page of [0, 3, 1.5, NaN]) {
    assertMatch(await refusal(TWO_PAGES, { page }), /^invalid-option: .*page from 1 to 2/);
  }
});

Deno.test("bytes before and after a PDF change nothing", async () => {
  const padding = bytesOf("mail header\r\n".repeat(200));
  assertEquals(await pdfToSvg(concat([padding, TWO_PAGES, padding])), await pdfToSvg(TWO_PAGES));
});

Deno.test("nesting, pictures and operations meet their limits", async () => {
  assertMatch(await refusal(nestedForms(101, 1)), /^limit: .* 100 forms/);
  assertMatch(
    await refusal(pdfOf(`${"0 0 m 9 0 l 0 9 l W n ".repeat(101)}0 0 9 9 re f`)),
    /^limit: .* 100 clips/,
  );
  const huge = stream("/Subtype/Image/Width 20000/Height 20000/ImageMask true", "");
  const pictured = pdfOf("/I Do", { resources: "/XObject<</I 5 0 R>>", objects: [huge] });
  assertMatch(await refusal(pictured), /^limit: .*pixels in a picture/);

  const budget = new Budget();
  budget.spend("operations", PDF_LIMITS.operations);
  await assertRejects(
    async () => await budget.spend("operations", 1),
    ConversionError,
    "operations",
  );
});

Deno.test("no script runs, nothing is fetched or logged, and others' warnings still print", async () => {
  const pdf = pdfOf("nonsense BT /F 9 Tf (a) Tj ET /X Do", {
    catalog: "/OpenAction<</S/JavaScript/JS(globalThis.hasRun = true)>>",
    resources: "/XObject<</X 5 0 R>>",
    objects: [form("", "/Ref<</F<</FS/URL/F(http://example.invalid/a.pdf)>>/Page 0>>")],
  });
  const calls: unknown[] = [];
  const before = { ...console, fetch };
  const record = (first: unknown): never => void calls.push(first) as never;
  Object.assign(console, { log: record, info: record, warn: record, error: record });
  globalThis.fetch = record;
  try {
    const opened = await openPdf(pdf, { fonts: [] });
    const page = opened.toSvg(1);
    while (console.warn === record) await null;
    console.warn("Warning: from the caller");
    await page;
    await opened.close();
    assert(console.warn === record);
  } finally {
    const { log, info, warn, error } = before;
    Object.assign(console, { log, info, warn, error });
    globalThis.fetch = before.fetch;
  }
  assertEquals([calls, "hasRun" in globalThis], [["Warning: from the caller"], false]);
});

Deno.test("a PDF with bytes changed at random gives an SVG or our own error", async () => {
  const random = seeded(12);
  const whole = pdfOf(
    "q 2 0 0 2 1 1 cm [1 2] 0 d 0 0 9 9 re W n /X Do Q /Pattern cs /P scn 0 0 50 50 re B",
    {
      resources: "/XObject<</X 5 0 R>>/Pattern<</P 6 0 R>>",
      objects: [
        form("1 0 0 rg 0 0 m 1 2 3 4 5 6 c b", "/Matrix[1 0 0 1 2 3]/Group<</S/Transparency>>"),
        stream(
          "/PatternType 1/PaintType 1/TilingType 1/BBox[0 0 5 5]/XStep 5/YStep 5",
          "0 0 2 2 re f",
        ),
      ],
    },
  );
  for (let round = 0; round < 150; round++) {
    const bytes = whole.slice();
    for (let i = 0; i < 3; i++) bytes[Math.floor(random(0, bytes.length))] = random(32, 127);
    const result = await pdfToSvg(bytes).catch((error) => error);
    if (typeof result === "string") assert(!/NaN|Infinity|undefined/.test(result), result);
    else assert(result instanceof ConversionError, result.stack);
  }
});
