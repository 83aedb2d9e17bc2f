import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { base64Of, bytesOfBase64 } from "../../base/base64.ts";
import { concat } from "../../base/compression.ts";
import { arimoFile } from "../../testing/arimo.ts";
import {
  BLACK,
  BLUE,
  form,
  type PageParts,
  pdfOf,
  RED,
  see,
  type SeenPage,
  stream,
  WHITE,
} from "../../testing/pdfs.ts";
import { testFile } from "../../testing/projects.ts";
import type { PdfObject } from "../writer/file.ts";

const PINK = [255, 128, 128];
const PURPLE = [128, 0, 128];
const ALL = "0 0 100 100 re f";
const RED_TO_BLUE =
  "/ColorSpace/DeviceRGB/Function<</FunctionType 2/Domain[0 1]/N 1/C0[1 0 0]/C1[0 0 1]>>";
const EMBEDDED: PageParts = {
  resources: "/Font<</F 5 0 R>>/Pattern<</P<</PatternType 2/Shading" +
    `<</ShadingType 2/Coords[0 0 100 0]${RED_TO_BLUE}>>>>>>`,
  objects: [
    "<</Type/Font/Subtype/TrueType/BaseFont/Arimo/Encoding/WinAnsiEncoding/FirstChar 73/LastChar 73" +
    "/Widths[300]/FontDescriptor<</FontName/Arimo/Flags 32/FontFile2 6 0 R>>>>",
    stream("", Deno.readFileSync(await arimoFile("700Bold"))),
  ],
};

function page(content: string, parts?: PageParts): Promise<SeenPage> {
  return see(pdfOf(content, parts));
}

function count(svg: string, text: string): number {
  return svg.split(text).length - 1;
}

function image(entries: string, bytes: number[] | Uint8Array): PdfObject {
  return stream(`/Subtype/Image${entries}`, Uint8Array.from(bytes));
}

/** A page that the first of the objects, a picture, covers. */
function pictured(objects: PdfObject[], before = "", resources = ""): Promise<SeenPage> {
  const content = `${before} 100 0 0 100 0 0 cm /I Do`;
  return page(content, { resources: `/XObject<</I 5 0 R>>${resources}`, objects });
}

Deno.test("a page has the size of its crop box, turned, in its own unit", async () => {
  const seen = await page("1 0 0 rg 10 20 9 9 re f", {
    page: "/CropBox[10 20 82 56]/Rotate 90/UserUnit 2",
  });
  assertStringIncludes(seen.svg, 'width="25.4mm" height="50.8mm" viewBox="0 0 25.4 50.8"');
  assertStringIncludes(seen.svg, '<path d="M0 0V6.35H6.35V0Z" fill="#ff0000"/>');
  assertEquals(seen.warnings, []);
});

Deno.test("paths keep their curves, fill rules and opacity", async () => {
  const seen = await page(
    "0 0 40 40 re 10 10 20 20 re f* 50 0 40 40 re 60 10 20 20 re f " +
      "/Half gs 1 0 0 rg 0 50 m 0 100 40 100 40 50 c f",
    { resources: "/ExtGState<</Half<</ca 0.5>>>>" },
  );
  seen.assertColors([5, 5, BLACK], [20, 20, WHITE], [70, 20, BLACK], [20, 85, PINK], [
    3,
    85,
    WHITE,
  ]);
});

Deno.test("a path that goes on after it is closed starts from its first point", async () => {
  const { svg } = await page("0 100 m 72 100 l 72 28 l h 0 28 l 50 50 m S");
  assertStringIncludes(svg, 'd="M0 0H25.4V25.4ZM0 0V25.4"');
});

Deno.test("lines keep their dashes and caps, and a width that is stretched", async () => {
  const seen = await page(
    "q 2 0 0 2 0 0 cm 2 w [10 5] 5 d 0 45 m 50 45 l S Q q 10 w 2 J 20 70 m 40 70 l S Q " +
      "10 0 0 1 0 0 cm 2 w 2 10 5 40 re S",
  );
  seen.assertColors([5, 90, BLACK], [15, 90, WHITE], [25, 90, BLACK], [44, 74, BLACK]);
  seen.assertColors([12, 30, BLACK], [45, 10, BLACK], [45, 13, WHITE]);
});

Deno.test("a hairline stays visible, and so does a fill with no area", async () => {
  const { svg } = await page(
    "0 w 0 0 m 9 9 l S 0.001 w 0 0 m 9 9 l S 0.72 w 0 0 m 9 9 l S 0 64 72 0 re f",
  );
  const widths = [...svg.matchAll(/stroke-width="(.*?)"/g)].map(([, width]) => width);
  assertEquals(widths, ["0.1", "0.1", "0.254"]);
  assertStringIncludes(svg, 'd="M0 12.65H25.4V12.75H0Z"');
});

Deno.test("clips narrow one another, and end with their state", async () => {
  const seen = await page(
    `q 0 0 60 60 re 20 20 20 20 re W* n 0 0 m 100 0 l 0 100 l W n ${ALL} Q 1 0 0 rg 90 90 9 9 re f`,
  );
  seen.assertColors([10, 10, BLACK], [30, 30, WHITE], [58, 58, WHITE], [70, 10, WHITE], [
    95,
    95,
    RED,
  ]);
});

Deno.test("a clip that cuts nothing is left out", async () => {
  const { svg } = await page("0 0 100 100 re W n 10 10 20 20 re S 0 w 0 0 100 100 re S");
  assertEquals(count(svg, "clip"), 0);
});

Deno.test("a form is placed by its matrix, kept in its box, and cannot restore what is outside", async () => {
  const seen = await page("q 1 0 0 rg /X Do 0 0 10 10 re f Q", {
    resources: "/XObject<</X 5 0 R>>",
    objects: [form("Q Q 0 0 1 rg -50 -50 200 200 re f", "/Matrix[0.2 0 0 0.2 50 50]")],
  });
  seen.assertColors([60, 60, BLUE], [45, 60, WHITE], [75, 60, WHITE], [5, 5, RED]);
});

Deno.test("text is outlines, each defined once, and spaced as the file says", async () => {
  const seen = await page(
    "BT /F 50 Tf 0 55 Td 5 Tc [(II) -400 (I)] TJ 50 TL 200 Tz 0 Tc (II) ' ET",
    EMBEDDED,
  );
  assertEquals([count(seen.svg, "<path"), count(seen.svg, "<use"), seen.warnings], [1, 5, []]);
  seen.assertColors([7, 70, BLACK], [17, 70, WHITE], [27, 70, BLACK], [47, 70, WHITE], [
    67,
    70,
    BLACK,
  ]);
  seen.assertColors([14, 20, BLACK], [29, 20, WHITE], [44, 20, BLACK], [14, 45, WHITE]);
  assertMatch(seen.svg, /<path id="g1" d="M[^M]*Z"/);
});

Deno.test("text can be a line, unseen, a clip, or filled with a gradient", async () => {
  const letter = (setting: string, after = ""): Promise<SeenPage> =>
    page(`BT /F 140 Tf ${setting} 30 0 Td (I) Tj ET ${after}`, EMBEDDED);
  (await letter("4 w 1 Tr")).assertColors([50, 50, WHITE], [39.5, 50, BLACK]);
  (await letter("3 Tr")).assertColors([50, 50, WHITE]);
  (await letter("7 Tr", `1 0 0 rg ${ALL}`)).assertColors([50, 50, RED], [20, 50, WHITE]);
  (await letter("/Pattern cs /P scn")).assertColors([50, 50, PURPLE], [20, 50, WHITE]);
});

Deno.test("a Type 3 font's glyph takes the text's colour, unless it has its own", async () => {
  const seen = await page("1 0 0 rg BT /F 20 Tf 0 10 Td (aab) Tj ET", {
    resources: "/Font<</F 5 0 R>>",
    objects: [
      "<</Type/Font/Subtype/Type3/FontBBox[0 0 10 10]/FontMatrix[0.1 0 0 0.1 0 0]/FirstChar 97" +
      "/LastChar 98/Widths[15 15]/Encoding<</Differences[97/a/b]>>/CharProcs<</a 6 0 R/b 7 0 R>>>>",
      stream("", "15 0 0 0 10 10 d1 0 0 10 10 re f"),
      stream("", "15 0 d0 0 0 1 rg 0 0 10 10 re f"),
    ],
  });
  seen.assertColors([10, 20, RED], [25, 20, WHITE], [40, 20, RED], [70, 20, BLUE], [70, 35, WHITE]);
  assertEquals([count(seen.svg, "<path"), seen.warnings], [2, []]);
});

Deno.test("a font that is not embedded gets a stand-in of its widths, and a warning", async () => {
  const seen = await page("BT /F 50 Tf 0 10 Td (III) Tj ET", {
    resources: "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier-Bold>>>>",
  });
  seen.assertColors([15, 25, BLACK], [30, 25, WHITE], [45, 25, BLACK], [75, 25, BLACK]);
  assertEquals(seen.warnings, [{
    code: "font-substituted",
    message: 'Page 1: the font "Courier-Bold" is not embedded, and is drawn in "Arimo"',
  }]);
});

Deno.test("text that names one of Adobe's tables is decoded, or said to be missing", async () => {
  const text = (table: string, codes: string): Promise<SeenPage> =>
    page(`BT /F 50 Tf 0 10 Td <${codes}> Tj ET`, {
      resources: `/Font<</F<</Type/Font/Subtype/Type0/BaseFont/Mincho/Encoding/${table}` +
        "/DescendantFonts[<</Type/Font/Subtype/CIDFontType0/BaseFont/Mincho/FontDescriptor" +
        "<</FontName/Mincho/Flags 4>>/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)>>>>]>>>>",
    });
  const decoded = await text("90ms-RKSJ-H", "4993fa49");
  decoded.assertColors([12.5, 25, BLACK], [50, 25, WHITE], [87.5, 25, BLACK]);
  assertEquals(decoded.codes, ["font-substituted", "missing-glyph"]);
  assertStringIncludes(decoded.warnings[1]!.message, '"日"');
  assertMatch((await text("H", "467c")).warnings[0]!.message, /text is left out.*table H/);
});

Deno.test("a picture is the right way up, with its soft mask", async () => {
  const seen = await pictured([
    image("/Width 1/Height 2/ColorSpace/DeviceRGB/BitsPerComponent 8/SMask 6 0 R", [
      ...RED,
      ...BLUE,
    ]),
    image("/Width 2/Height 2/ColorSpace/DeviceGray/BitsPerComponent 8", [255, 128, 255, 0]),
  ]);
  seen.assertColors([45, 55, RED], [55, 55, PINK], [45, 45, BLUE], [55, 45, WHITE]);
});

Deno.test("a picture can have a colour that is clear, one bit to a pixel, or be inline", async () => {
  const keyed = "/Width 2/Height 1/ColorSpace/DeviceGray/BitsPerComponent 8/Mask[9 9]";
  (await pictured([image(keyed, [9, 0])], `1 0 0 rg ${ALL}`)).assertColors([25, 50, RED], [
    75,
    50,
    BLACK,
  ]);
  const bits = "/Width 2/Height 1/ColorSpace/DeviceGray/BitsPerComponent 1";
  (await pictured([image(bits, [0x80])])).assertColors([25, 50, WHITE], [75, 50, BLACK]);
  const inline = await page(
    "100 0 0 100 0 0 cm BI /W 2/H 1/CS/RGB/BPC 8/F/AHx ID ff00000000ff> EI",
  );
  inline.assertColors([25, 50, RED], [75, 50, BLUE]);
});

Deno.test("a stencil paints in the fill's colour or pattern", async () => {
  const stencil = [image("/Width 3/Height 1/ImageMask true", [0b10100000])];
  (await pictured(stencil, "1 0 0 rg")).assertColors([15, 50, WHITE], [50, 50, RED]);
  const pattern =
    `/Pattern<</P<</PatternType 2/Shading<</ShadingType 2/Coords[0 0 100 0]${RED_TO_BLUE}>>>>>>`;
  (await pictured(stencil, "/Pattern cs /P scn", pattern)).assertColors([15, 50, WHITE], [
    50,
    50,
    PURPLE,
  ]);
});

Deno.test("a JPEG stays the same JPEG, unless the PDF changes its look", async () => {
  const jpeg = testFile("quarters.jpg");
  const entries = "/Width 16/Height 16/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode";
  const plain = await pictured([image(entries, concat([jpeg, Uint8Array.of(10)]))]);
  assertStringIncludes(plain.svg, `"data:image/jpeg;base64,${base64Of(jpeg)}"`);
  plain.assertColors([25, 75, RED], [25, 25, BLACK]);
  const inverted = await pictured([image(`${entries}/Decode[1 0 1 0 1 0]`, jpeg)]);
  inverted.assertColors([25, 75, [0, 255, 255]], [25, 25, WHITE]);
});

Deno.test("a fax picture is decoded", async () => {
  const entries = "/Width 8/Height 2/ColorSpace/DeviceGray/BitsPerComponent 1" +
    "/Filter/CCITTFaxDecode/DecodeParms<</K -1/Columns 8>>";
  // Four white pixels and four black, then the same row again.
  const seen = await pictured([image(entries, bytesOfBase64("NvAAQAQ="))]);
  seen.assertColors([25, 75, WHITE], [75, 75, BLACK], [75, 25, BLACK]);
});

Deno.test("gradients are linear or radial, and end where they are not extended", async () => {
  const shaded = (shading: string): Promise<SeenPage> =>
    page("/S sh", { resources: `/Shading<</S<<${shading}${RED_TO_BLUE}>>>>` });
  const linear = await shaded(
    "/ShadingType 2/Coords[20 0 80 0]/Extend[true false]/BBox[0 0 100 70]",
  );
  linear.assertColors([5, 50, RED], [50, 50, PURPLE], [90, 50, WHITE], [50, 80, WHITE]);
  assertEquals(count(linear.svg, "<linearGradient"), 1);
  const radial = await shaded("/ShadingType 3/Coords[50 50 40 50 50 0]/Extend[false true]");
  radial.assertColors([50, 50, BLUE], [70, 50, PURPLE], [95, 50, WHITE]);
});

Deno.test("a mesh of triangles is shaded between its corners", async () => {
  const corners = Uint8Array.of(0, 0, 0, ...RED, 0, 255, 0, ...BLUE, 0, 0, 255, ...RED);
  const entries = "/ShadingType 4/ColorSpace/DeviceRGB/BitsPerCoordinate 8/BitsPerComponent 8" +
    "/BitsPerFlag 8/Decode[0 100 0 100 0 1 0 1 0 1]";
  const seen = await page("/S sh", {
    resources: "/Shading<</S 5 0 R>>",
    objects: [stream(entries, corners)],
  });
  seen.assertColors([2, 50, RED], [50, 10, PURPLE], [80, 80, WHITE]);
});

Deno.test("a function's shading has the function's colours, and is told if it is coarse", async () => {
  const shaded = (before: string): Promise<SeenPage> =>
    page(`${before} /S sh`, {
      resources:
        "/Shading<</S<</ShadingType 1/ColorSpace/DeviceRGB/Domain[-50 50 -50 50]/Function 5 0 R>>>>",
      objects: [stream(
        "/FunctionType 4/Domain[-50 50 -50 50]/Range[0 1 0 1 0 1]",
        "{exch atan 360 div dup .5 le {pop 1 0 0} {.5 sub dup 2 mul exch 0 exch -2 mul 1 add} ifelse}",
      )],
    });
  const fine = await shaded("1 0 0 1 50 50 cm");
  fine.assertColors([50, 90, RED], [50, 10, PURPLE]);
  assertEquals([fine.codes, (await shaded("9 0 0 9 0 0 cm")).codes], [[], ["unsupported-feature"]]);
});

Deno.test("tiles repeat, overlap, take a colour, or stand alone", async () => {
  const tiled = (entries: string, cell: string, paint = "/Pattern cs /P scn"): Promise<SeenPage> =>
    page(`${paint} 0 0 90 90 re f`, {
      resources: "/Pattern<</P 5 0 R>>/ColorSpace<</C[/Pattern/DeviceRGB]>>",
      objects: [stream(`/PatternType 1/TilingType 1/Resources<<>>${entries}`, cell)],
    });
  const grid = "/BBox[0 0 10 10]/XStep 10/YStep 10/Matrix[2 0 0 2 4 0]";
  const colored = await tiled(`/PaintType 1${grid}`, "1 0 0 rg 0 0 5 5 re f");
  colored.assertColors([9, 5, RED], [49, 45, RED], [59, 45, WHITE], [49, 55, WHITE], [
    92,
    5,
    WHITE,
  ]);
  const uncolored = await tiled(`/PaintType 2${grid}`, "0 0 5 5 re f", "/C cs 0 0 1 /P scn");
  uncolored.assertColors([49, 45, BLUE]);
  const overlapping = await tiled(
    "/PaintType 1/BBox[0 0 40 20]/XStep 20/YStep 20",
    "30 0 10 20 re f",
  );
  overlapping.assertColors([15, 30, BLACK], [25, 30, WHITE]);
  const alone = await tiled("/PaintType 1/BBox[0 0 99 99]/XStep 900/YStep 900", "50 50 49 49 re f");
  alone.assertColors([70, 70, BLACK], [95, 70, WHITE], [40, 70, WHITE]);
  assertEquals(count(alone.svg, "<pattern"), 0);
});

Deno.test("a soft mask goes by luminosity or alpha, through its backdrop and curve", async () => {
  const masked = (entries: string): Promise<SeenPage> =>
    page(`/M gs 1 0 0 rg ${ALL} /None gs 0 0 1 rg 90 90 9 9 re f`, {
      resources: `/ExtGState<</M<</SMask<</G 5 0 R${entries}>>>>/None<</SMask/None>>>>`,
      objects: [form("0.5 g 0 0 50 100 re f", "/Group<</S/Transparency/CS/DeviceGray>>")],
    });
  (await masked("/S/Luminosity")).assertColors([25, 50, PINK], [75, 50, WHITE], [95, 95, BLUE]);
  (await masked("/S/Luminosity/BC[1]")).assertColors([25, 50, PINK], [75, 50, RED]);
  (await masked("/S/Alpha")).assertColors([25, 50, RED], [75, 50, WHITE]);
  const inverse = "/TR<</FunctionType 2/Domain[0 1]/N 1/C0[1]/C1[0]>>";
  (await masked(`/S/Alpha${inverse}`)).assertColors([25, 50, WHITE], [75, 50, RED]);
});

Deno.test("a blend mode mixes with what is below, through a clip too", async () => {
  const seen = await page(
    `1 1 0 rg 0 0 50 100 re f 0 0 m 100 0 l 0 100 l W n /B gs 1 0 1 rg ${ALL}`,
    {
      resources: "/ExtGState<</B<</BM/Multiply>>>>",
    },
  );
  seen.assertColors([25, 10, RED], [75, 10, [255, 0, 255]], [25, 90, [255, 255, 0]]);
});

Deno.test("a group is made clear as a whole", async () => {
  const seen = await page("/Half gs /X Do", {
    resources: "/XObject<</X 5 0 R>>/ExtGState<</Half<</ca 0.5>>>>",
    objects: [form("0 0 60 100 re f 1 0 0 rg 40 0 60 100 re f", "/Group<</S/Transparency>>")],
  });
  seen.assertColors([20, 50, [128, 128, 128]], [50, 50, PINK]);
});

Deno.test("annotations show their appearances and borders, and one without is named", async () => {
  const seen = await page("1 0 0 rg 0 0 10 10 re W n", {
    page: "/Annots[<</Subtype/Stamp/Rect[50 50 70 70]/AP<</N 5 0 R>>>>" +
      "<</Subtype/Stamp/F 2/Rect[0 50 20 70]/AP<</N 5 0 R>>>>" +
      "<</Subtype/Link/Rect[10 10 40 40]/Border[0 0 4]/C[0 0 1]>><</Subtype/Text/Rect[80 0 99 9]>>" +
      "<</Subtype/Sound/F 2/Rect[0 0 9 9]>>]",
    objects: [form("0 0 50 100 re f")],
  });
  seen.assertColors([55, 60, BLACK], [65, 60, WHITE], [5, 60, WHITE], [12, 25, BLUE], [
    25,
    25,
    WHITE,
  ]);
  assertEquals(seen.codes, ["annotation-skipped"]);
  assertMatch(seen.warnings[0]!.message, /left out: "Text"$/);
});

Deno.test("layers keep their names as text, and are hidden where they are hidden", async () => {
  const seen = await page(
    "/OC/A BDC 0 0 9 9 re f EMC /OC/A BDC /Span BMC 20 0 9 9 re f EMC EMC " +
      "/OC/B BDC 40 0 9 9 re f EMC /OC/Rule BDC 60 0 9 9 re f EMC 80 0 9 9 re f",
    {
      catalog: "/OCProperties<</OCGs[5 0 R 6 0 R]/D<</OFF[6 0 R]>>>>",
      resources: "/Properties<</A 5 0 R/B 6 0 R/Rule<</Type/OCMD/OCGs[5 0 R 6 0 R]/P/AllOn>>>>",
      objects: ['<</Type/OCG/Name(<"Cut">)>>', "<</Type/OCG/Name<feff5207>>>"],
    },
  );
  assertEquals(
    [...seen.svg.matchAll(/groupmode="layer" inkscape:label=(.*)>/g)].map(([, rest]) => rest),
    [
      '"&lt;&quot;Cut&quot;&gt;"',
      '"切" style="display:none"',
      '"&lt;&quot;Cut&quot;&gt; + 切" style="display:none"',
    ],
  );
  seen.assertColors([5, 5, BLACK], [25, 5, BLACK], [45, 5, WHITE], [65, 5, WHITE], [85, 5, BLACK]);
});

Deno.test("what is damaged or cannot be drawn is told, and the rest is drawn", async () => {
  const cases: [content: string, object: PdfObject, told: RegExp][] = [
    ["/Missing Do", "null", /a picture or form is damaged/],
    ["/X Do", form("/X Do"), /a picture or form is damaged.*circular/],
    ["/X Do", form("no zlib", "/Filter/FlateDecode"), /content is damaged/],
    [
      "/X Do",
      image("/Width 1/Height 1/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode", [1]),
      /a picture is damaged/,
    ],
    ["/X sh", "<</ShadingType 9>>", /a pattern or gradient is damaged/],
    ["/X Do", form("", "/Group<</S/Transparency/K true>>"), /knockout/],
    ["/X gs", "<</TR<</FunctionType 2/Domain[0 1]/N 2>>>>", /transfer curve/],
    ["1 2 3 xyz", "null", /content is damaged.*"xyz"/],
    [`0 0 m 1${"0".repeat(40)} 1 l S`, "null", /impossible coordinates/],
  ];
  for (const [content, object, told] of cases) {
    const resources = "/XObject<</X 5 0 R>>/Shading<</X 5 0 R>>/ExtGState<</X 5 0 R>>";
    const seen = await page(`q ${content} Q 0 0 9 9 re f`, { resources, objects: [object] });
    assertEquals(seen.warnings.length, 1, content);
    assertMatch(seen.warnings[0]!.message, told);
    seen.assertColors([5, 5, BLACK], [50, 50, WHITE]);
  }
});

Deno.test("operands that are no numbers do not reach the SVG", async () => {
  const { svg } = await page('("/><script/>) J ("/><script/>) M /X gs 0 0 m 9 9 l S', {
    resources: '/ExtGState<</X<</CA("<script/>)/D[[("<script/>)]("<script/>)]>>>>',
  });
  assert(!/script|NaN|undefined/.test(svg), svg);
});

Deno.test("an Illustrator file that holds only its notice is told", async () => {
  const notice = "This is an Adobe\\256 Illustrator\\256 File that was saved without PDF Content.";
  const { warnings } = await page(`BT /F 2 Tf (${notice}) Tj ET`, {
    resources:
      "/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>>>",
  });
  assertMatch(warnings.at(-1)!.message, /Create PDF Compatible File/);
});
