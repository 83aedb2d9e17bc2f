// What the project relies on in @std/xml and @std/cli. It must pass against the real packages and
// against the stand-ins in no_jsr/.
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { parseArgs } from "@std/cli/parse-args";
import { parse } from "@std/xml/parse";
import { XmlSyntaxError } from "@std/xml/types";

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
