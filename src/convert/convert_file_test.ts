import { assertEquals, assertRejects } from "@std/assert";
import { ConversionError } from "../../mod.ts";
import { inFolder } from "../testing/folder.ts";
import { readPng, sizeOf } from "../testing/pictures.ts";
import { fixture, TINY_PNG } from "../testing/projects.ts";
import { convertFile } from "../entries/png.ts";

const PNG = Uint8Array.from(atob(TINY_PNG), (char) => char.charCodeAt(0));
const showing = (href) =>
  `<svg width="4" height="4"><image width="4" height="4" href="${href}"/></svg>`;

Deno.test("convertFile: pictures load from the SVG's folder and below, and nowhere else", () =>
  inFolder({ "art/in/a b.png": PNG, "outside.png": PNG, "art-2/c.png": PNG }, async (folder) => {
    Deno.symlinkSync(`${folder}/outside.png`, `${folder}/art/link.png`);
    async function loads(href, options) {
      const codes = [];
      Deno.writeTextFileSync(`${folder}/art/x.svg`, showing(href));
      const onWarning = ({ code }) => codes.push(code);
      const output = await convertFile(`${folder}/art/x.svg`, { ...options, onWarning });
      const drawn = readPng(Deno.readFileSync(output)).at(2, 2)[3] === 255;
      assertEquals(codes, drawn ? [] : ["missing-picture"]);
      return drawn;
    }
    assertEquals([await loads("in/a b.png"), await loads("./in/a%20b.png")], [true, true]);
    const outside = [
      "../outside.png",
      "%2e%2e/outside.png",
      "../art-2/c.png",
      "link.png",
      "no.png",
    ];
    for (const href of [...outside, `${folder}/outside.png`, `file://${folder}/outside.png`]) {
      assertEquals(await loads(href), false, href);
    }
    assertEquals(await loads("outside.png", { baseFile: `${folder}/page.html` }), true);
  }));

Deno.test("convertFile: writes where it is told, but never over its input or a project", () =>
  inFolder({ "a.svg": showing("#"), "p.lbrn2": fixture("mirror_x") }, async (folder) => {
    const outputFilePath = `${folder}/new/out.png`;
    assertEquals(await convertFile(`${folder}/p.lbrn2`, { outputFilePath }), outputFilePath);
    assertEquals(sizeOf(Deno.readFileSync(outputFilePath))[0], 1024);
    for (const name of ["a.svg", "p.lbrn2"]) {
      const before = Deno.readFileSync(`${folder}/${name}`);
      const attempt = () => convertFile(`${folder}/a.svg`, { outputFilePath: `${folder}/${name}` });
      await assertRejects(attempt, ConversionError, "Cannot write");
      assertEquals(Deno.readFileSync(`${folder}/${name}`), before);
    }
  }));
