// What the project relies on in @std/xml and @std/cli. It must pass against the real packages and
// against the stand-ins in no_jsr/.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { parseArgs } from "@std/cli/parse-args";
import { parse } from "@std/xml/parse";
import { XmlSyntaxError } from "@std/xml/types";
import { ConversionError } from "../src/base/errors.ts";
import { parseXml } from "../src/base/xml.ts";
import { parseWithoutNamespaces } from "../src/base/xml_namespaces.ts";

const nodes = (element) => element.children.map((node) => [node.type, node.text ?? node.name.raw]);

Deno.test("xml: gives names, attributes and children in order", () => {
  const { root } = parse(
    `<a xmlns:n="u" k="1&lt;&#10;\n2"><n:b/>x&amp;\r\n<![CDATA[<]]><!--c--></a>`,
  );
  assertEquals(root.attributes.k, "1<\n 2");
  assertEquals(root.attributes.constructor, undefined);
  assertEquals(root.children[0].name.local, "b");
  assertEquals(nodes(root), [["element", "n:b"], ["text", "x&\n"], ["cdata", "<"], [
    "comment",
    "c",
  ]]);
});

Deno.test("xml: leaves out blank text and comments when asked", () => {
  const { root } = parse("<a> <!--c--> <b/> x </a>", {
    ignoreWhitespace: true,
    ignoreComments: true,
  });
  assertEquals(nodes(root), [["element", "b"], ["text", " x "]]);
});

Deno.test("xml: a syntax error has a line and a column, which end its message", () => {
  const error = assertThrows(() => parse("<a>\n<b>\n</a>"), XmlSyntaxError);
  assertEquals(error.line, 3);
  assert(error.column > 0);
  assertMatch(error.message, / at line 3, column \d+$/);
});

Deno.test("xml: rejects what is not well-formed", () => {
  for (
    const text of ["", "<a>", "<a/><a/>", "<a/>x", `<a k="1" k="2"/>`, "<a k=1/>", "<a>&x;</a>"]
  ) {
    assertThrows(() => parse(text), Error, "", text);
  }
});

Deno.test("xml: takes a DOCTYPE only when asked, and never expands its entities", () => {
  const doctype = `<!DOCTYPE a [<!ENTITY x "y">]>`;
  assertThrows(() => parse(`${doctype}<a/>`), XmlSyntaxError, "DOCTYPE");
  assertEquals(parse(`${doctype}<a/>`, { disallowDoctype: false }).root.name.raw, "a");
  assertThrows(() => parse(`${doctype}<a>&x;</a>`, { disallowDoctype: false }));
});

Deno.test("xml: limits depth", () => {
  const text = "<a><b><c></c></b></a>";
  assertEquals(parse(text, { maxDepth: 3 }).root.name.raw, "a");
  assertThrows(() => parse(text, { maxDepth: 2 }), XmlSyntaxError, "depth exceeds limit");
  assertEquals(parse("<a><b><c/></b></a>", { maxDepth: 2 }).root.name.raw, "a");
});

// The real parser checks namespaces and the stand-in does not, so the stand-in alone would never
// take parseXml to its second try.
for (const read of [parseXml, parseWithoutNamespaces]) {
  Deno.test(`xml: ${read.name} reads what breaks only the rules of namespaces`, () => {
    const cases = [
      { "xmlns:serif": "" },
      { "xlink:href": "data:a", "xmlns:xlinks": "urn:b" },
      { "xmlns:a": "urn:same", "xmlns:b": "urn:same", "a:k": "1", "b:k": "2" },
      { "xmlns:xml": "urn:other", "xmlns": "http://www.w3.org/2000/xmlns/" },
      { "a:b:c": "1", ":d": "2" },
    ];
    for (const attributes of cases) {
      const list = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
      const root = read(`<a ${list.join(" ")}>1:2<![CDATA[3:4]]></a>`, {});
      assertEquals({ ...root.attributes }, attributes);
      assertEquals(root.attributes.constructor, undefined);
      assertEquals(nodes(root), [["text", "1:2"], ["cdata", "3:4"]]);
    }
    const { name } = read("<a><svg:g></svg:g></a>", {}).children[0];
    assertEquals([name.raw, name.local], ["svg:g", "g"]);
  });
}

Deno.test("xml: a fault after an undeclared prefix is reported as it is without one", () => {
  const faultIn = (text) => assertThrows(() => parseXml(text, {}), ConversionError);
  const plain = faultIn(`<a>\n<n-b n-k="1" n-j="2" n-j="3"/></a>`);
  const prefixed = faultIn(`<a>\n<n:b n:k="1" n:j="2" n:j="3"/></a>`);
  assertEquals([prefixed.line, prefixed.column], [2, plain.column]);
  assertEquals(prefixed.message, plain.message.replace("n-j", "n:j"));
});

Deno.test("cli: keeps numeric file names as text, collects, and reports unknown flags", () => {
  const unknown = [];
  const args = parseArgs(["007", "-", "--font", "a", "--font=b", "-q", "--odd"], {
    string: ["_", "font"],
    boolean: ["quiet"],
    collect: ["font"],
    alias: { q: "quiet" },
    unknown: (_arg, key) => key === undefined || !unknown.push(key),
  });
  assertEquals([args._, args.font, args.quiet, unknown], [["007", "-"], ["a", "b"], true, ["odd"]]);
});
