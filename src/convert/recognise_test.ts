import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { gzipSync } from "node:zlib";
import { project } from "../testing/projects.ts";
import { recognise, stemOf } from "./recognise.ts";

const SAMPLES = {
  lbrn2: [project(""), "<!-- by hand --><LightBurnProject/>"],
  svg: [
    "<svg/>",
    '<?xml version="1.0"?>\r\n<!-- <LightBurn --><!DOCTYPE svg [<!ENTITY a "b">]>\n<s:svg xmlns:s="">',
    "<svg><desc><LightBurnProject/> %PDF-1.4</desc></svg>",
  ],
  dxf: ["  0\r\nSECTION\r\n  2\r\nHEADER", "999\nnote\n0\nSECTION", "AC1027\0\0"],
  pdf: ["%PDF-1.7\n", "some mail header\n%PDF-1.4", "%!PS-Adobe-3.0"],
};

Deno.test("recognise: the content tells the format, in any encoding and under any name", () => {
  for (const [format, samples] of Object.entries(SAMPLES)) {
    for (const text of samples) {
      const marked = `\ufeff${text}`;
      for (const content of [text, Buffer.from(marked), Buffer.from(marked, "utf16le")]) {
        assertEquals(recognise(content, format === "svg" ? "a.dxf" : "a.svg"), format, text);
      }
    }
  }
  assertEquals(recognise(gzipSync("<svg/>")), "svg");
});

Deno.test("recognise: failing that the name does, so that its reader says what is wrong", () => {
  const names = ["a.DXF", "a.svgz", "a.ai", "a.lbrn", "a.txt"];
  assertEquals(names.map((name) => recognise("", name)), ["dxf", "svg", "pdf", "lbrn2", "lbrn2"]);
  assertEquals(recognise("<!DOCTYPE html><body><svg/>", "a.lbrn2"), "lbrn2");
  assertEquals(["a.b.DXF", "a.b"].map(stemOf), ["a.b", "a.b"]);
});
