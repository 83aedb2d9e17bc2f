import { assertEquals, assertRejects } from "@std/assert";
import { bytesOf } from "../../../base/binary_text.ts";
import { ConversionError } from "../../../base/errors.ts";
import { dxf, read } from "../../../testing/dxfs.ts";

const ENTITIES = `0 LWPOLYLINE 8 Tür 90 2 70 1 10 0.5 20 0 42 1 10 10 20 -2.25
  0 CIRCLE 8 Tür 420 255 10 1 20 2 40 3`;
const CLEAN = dxf(ENTITIES, {
  header: "9 $ACADVER 1 AC1021 9 $INSUNITS 70 4",
  tables: "0 TABLE 2 LAYER 0 LAYER 2 Tür 62 1 290 1 0 ENDTAB",
});
const encode = (text) => new TextEncoder().encode(text);
const eachGroup = (change) =>
  CLEAN.replace(/(.*)\n(.*)\n/g, (_, code, value) => change(code, value));

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

function binary(hasLongCodes) {
  const bytesIn = (array) => [...new Uint8Array(array.buffer)];
  const groups = [...CLEAN.matchAll(/(.*)\n(.*)\n/g)].flatMap(([, digits, value]) => {
    const code = Number(digits);
    const long = bytesIn(Int16Array.of(code));
    const head = hasLongCodes ? long : code < 255 ? [code] : [255, ...long];
    if (code < 10) return [...head, ...encode(value), 0];
    const Type = {
      62: Int16Array,
      70: Int16Array,
      90: Int32Array,
      290: Int8Array,
      420: Int32Array,
    };
    return [...head, ...bytesIn((Type[code] ?? Float64Array).of(Number(value)))];
  });
  return Uint8Array.from([...encode("AutoCAD Binary DXF\r\n\x1a\0"), ...groups]);
}

Deno.test("a DXF gives the same drawing however it was saved", async () => {
  const clean = await read(CLEAN);
  assertEquals([clean.layers.map(({ name }) => name), clean.codes], [["Tür", "Tür"], []]);
  const forms = {
    bytes: encode(CLEAN),
    crlf: CLEAN.replaceAll("\n", "\r\n"),
    crCrLf: CLEAN.replaceAll("\n", "\r\r\n"),
    cr: CLEAN.replaceAll("\n", "\r"),
    bom: encode(`\ufeff${CLEAN}`),
    bomInText: `\ufeff${CLEAN}`,
    utf16le: utf16(`\ufeff${CLEAN}`, true),
    utf16be: utf16(`\ufeff${CLEAN}`, false),
    utf16WithoutBom: utf16(CLEAN, true),
    padded: eachGroup((code, value) => `${code.padStart(3)} \n  ${value}\t\n`),
    zeros: eachGroup((code, value) => `${code.padStart(3, "0")}\n${value}\n`),
    comments: eachGroup((code, value) => `999\n0\n${code}\n${value}\n`),
    blankLines: `\n\n${eachGroup((code, value) => `${code}\n${value}\n\n`)}`,
    lowerCase: CLEAN.replace(/^[A-Z]{3,}$/gm, (word) => word.toLowerCase()),
    numbers: CLEAN.replace("0.5", "+5E-1").replace("2.25", "2,25"),
    noEof: CLEAN.replace("\n0\nEOF\n", ""),
    noLastEndsec: CLEAN.replace("0\nENDSEC\n0\nEOF", "0\nEOF"),
    afterEof: `${CLEAN.trim()}\x1a\nanything\n0\nLINE\n`,
    binaryR12: binary(false),
    binary: binary(true),
  };
  for (const [name, form] of Object.entries(forms)) assertEquals(await read(form), clean, name);
  const headless = await read(CLEAN.slice(CLEAN.indexOf("0\nSECTION\n2\nTABLES")));
  assertEquals([headless.layers, headless.codes], [clean.layers, ["guessed-unit"]]);
});

Deno.test("names are read in the file's code page, or with a warning that it is a guess", async () => {
  for (
    const [page, bytes, name, codes = []] of [
      ["ANSI_1252", "T\xfcr\x80", "Tür€"],
      ["ANSI_1251", "\xd0\xe5\xe7", "Рез"],
      ["ANSI_936", "\xcd\xbc\xb2\xe3", "图层"],
      ["ANSI_932", "\x95\x5c", "表"],
      ["dos850", "T\x81r", "Tür"],
      ["ANSI_1251", "T\xc3\xbcr", "Tür"],
      ["ANSI_1252", "\\U+5207\\M+5CDBC", "切图"],
      ["none", "T\xfcr", "Tür", ["guessed-encoding"]],
    ]
  ) {
    const header = `9 $INSUNITS 70 4 9 $DWGCODEPAGE 3 ${page}`;
    const drawing = await read(bytesOf(dxf(`0 CIRCLE 8 ${bytes} 10 0 20 0 40 1`, { header })));
    assertEquals([drawing.layers[0].name, drawing.codes], [name, codes]);
  }
});

Deno.test("a file that is cut off anywhere before its entities end is an error with its line", async () => {
  for (let length = 1; length < CLEAN.lastIndexOf("ENDSEC") + 6; length++) {
    const part = CLEAN.slice(0, length);
    const error = await assertRejects(() => read(part), ConversionError, "ends early");
    assertEquals([error.code, error.line], ["truncated", part.trim().split("\n").length], part);
  }
  const whole = binary(true);
  for (let length = 22; length < whole.length - 6; length++) {
    await assertRejects(() => read(whole.subarray(0, length)), ConversionError, "ends early");
  }
});

Deno.test("a file that is no DXF is named for what it is", async () => {
  for (
    const [content, code, words] of [
      [" \r\n", "empty-file", "empty"],
      ["AC1032\0\0\0\0\0", "invalid-dxf", "it is a DWG"],
      ["version https://git-lfs.github.com/spec/v1\n", "invalid-dxf", "Git LFS pointer"],
      ["<!DOCTYPE html><html>", "invalid-dxf", "HTML page"],
      ["Dear customer", "invalid-dxf", "line 1"],
    ]
  ) {
    const error = await assertRejects(() => read(encode(content)), ConversionError, words);
    assertEquals(error.code, code);
  }
});
