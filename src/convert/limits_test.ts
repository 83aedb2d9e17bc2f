import { assertEquals, assertMatch, assertRejects } from "@std/assert";
import { gzipSync } from "node:zlib";
import { ConversionError, lbrn2ToSvg, parseLbrn2 } from "../../mod.ts";
import { svgToApng } from "../entries/animation.ts";
import { LIMITS } from "../base/limits.ts";
import { svg2png } from "../entries/png.ts";
import { draw, group, path, project, rect, shape, TINY_PNG } from "../testing/projects.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");
const nested = (depth) => depth ? group("0 0", nested(depth - 1)) : rect();
const convert = (content) => lbrn2ToSvg(parseLbrn2(project(content)), { tabs: true });
const page = (content) => `<svg width="9" height="9">${content}</svg>`;
const IDS = { VertID: 1, PrimID: 1 };

const PAST_A_LIMIT = {
  "bytes in a project": () => parseLbrn2(new Uint8Array(LIMITS.fileBytes + 1)),
  "XML tags": () => convert("<a/>".repeat(LIMITS.tags)),
  "groups inside one another": () => convert(nested(LIMITS.groupDepth + 1)),
  "elements nest": () => convert("<a>".repeat(100_000) + "</a>".repeat(100_000)),
  "points, with shared lists": () =>
    convert(path("V0 0V1 1".repeat(50_000), "LineOpen", IDS) + shape("Path", IDS).repeat(50_000)),
  "points drawn": () => convert(shape("Polygon", { Rx: 1, Ry: 1, N: 10_000 }).repeat(1000)),
  "bytes of pictures": () => {
    const picture = { W: 1, H: 1, SourceHash: 1 }, Data = TINY_PNG.slice(0, 16) + "A".repeat(4e6);
    return convert(shape("Bitmap", { ...picture, Data }) + shape("Bitmap", picture).repeat(9000));
  },
  "characters in one text": () => convert(shape("Text", { H: 1, Str: "x".repeat(100_001) })),
  "tabs times": () => {
    const lists = `<VertList>${
      times(9000, (i) => `V${i} 0`)
    }</VertList><PrimList>LineOpen</PrimList>`;
    return convert(shape("Path", {}, `${lists}<Tabs>${"0,0 ".repeat(9000)}</Tabs>`));
  },
  "bytes when unpacked": () => {
    const member = gzipSync(new Uint8Array(1 << 24).fill(32));
    return svg2png(new Uint8Array(Array(64).fill([...member]).flat()));
  },
  "characters from entities": () => {
    const entities = times(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
    return svg2png(`<!DOCTYPE svg [<!ENTITY e0 "x">${entities}]>${page("&e12;")}`);
  },
  "made of CSS variables": () => {
    const variables = times(12, (i) => `--v${i + 1}:${`var(--v${i})`.repeat(10)};`);
    return svg2png(page(`<g style="--v0:x;${variables}fill:var(--v12)"/>`));
  },
  "bytes in an SVG": () => svg2png(new Uint8Array(LIMITS.svgBytes + 1)),
  "pixels, at 20000 x 20000": () => svg2png(page(""), { width: 20_000 }),
  "10,000 frames": () => svgToApng(page(""), { duration: 401 }),
  "frames times pixels": () => svgToApng(page(""), { duration: 100, width: 1000 }),
  "nest past the limit of 500": () => svg2png(page("<g>".repeat(501) + "</g>".repeat(501))),
  "pixels on a side": () => svg2png(page(""), { width: 40_000, height: 1 }),
  "pixels in an embedded picture": () => {
    const binary = atob(TINY_PNG),
      huge = `${binary.slice(0, 16)}\0\0\xff\0\0\0\xff\0${binary.slice(24)}`;
    return svg2png(page(`<image href="data:image/png;base64,${btoa(huge)}"/>`));
  },
  "when animations run": () =>
    svgToApng(page('<set id="a" attributeName="x" to="1" begin="0;a.end" dur="1ms"/>')),
};

for (const [what, attempt] of Object.entries(PAST_A_LIMIT)) {
  Deno.test(`limit: ${what}`, async () => {
    const { code, message } = await assertRejects(async () => await attempt(), ConversionError);
    assertEquals(code, "limit");
    assertMatch(message, new RegExp(what));
  });
}

Deno.test("limit: groups may nest right up to it", () => {
  assertEquals(draw(project(nested(LIMITS.groupDepth))).size, [10, 10]);
});
