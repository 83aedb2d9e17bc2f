// Lists what programs can depend on: every export with its members, and every flag.
//
//   deno run -A scripts/public_api.ts
//
// adds what is new to testdata/public_api.txt. No line ever leaves that file.
import fs from "node:fs";
import { FLAG_NAMES } from "../src/cli/flags.ts";
import { ENTRIES } from "./npm/manifest.ts";
import { deno } from "./run.ts";

/** A node of `deno doc --json`, whose many shapes have no published types. */
// deno-lint-ignore no-explicit-any
type Doc = any;

const PINNED = new URL("../testdata/public_api.txt", import.meta.url);

export function pinnedApi(): string[] {
  return fs.readFileSync(PINNED, "utf8").trim().split(/\r?\n/);
}

export function publicApi(): string[] {
  const exported = ENTRIES.flatMap(({ name: entry, path }) => {
    const [{ symbols }]: Doc = Object.values(JSON.parse(deno(["doc", "--json", path])).nodes);
    return symbols.flatMap(({ name, declarations: [{ kind, def, declarationKind }] }: Doc) =>
      declarationKind === "export"
        ? linesOf(kind, def).map((line) => `${entry} ${name}${line}`)
        : []
    );
  });
  return [...exported, ...FLAG_NAMES.map((flag) => `--${flag}`)];
}

function linesOf(kind: string, def: Doc): string[] {
  if (kind === "function") return [signatureOf(def)];
  if (kind === "typeAlias") return [` = ${typeOf(def.tsType)}`];
  const bases = [def.extends ?? []].flat().map((base) => base.kind ? typeOf(base) : base);
  return [
    bases.length ? ` ${kind} extends ${bases.join(", ")}` : ` ${kind}`,
    ...[...def.constructors ?? [], ...def.callSignatures ?? []].map(signatureOf),
    ...(def.methods ?? []).map(methodOf),
    ...(def.properties ?? []).map((property: Doc) => `.${memberOf(property)}`),
  ];
}

function methodOf(method: Doc): string {
  const { name, kind, functionDef = method } = method;
  if (kind === "getter") return `.${name}: ${typeOf(functionDef.returnType)}`;
  if (kind === "setter") return `.${name} = ${typeOf(functionDef.params[0].tsType)}`;
  return `.${name}${signatureOf(functionDef)}`;
}

function signatureOf({ params = [], returnType, tsType }: Doc): string {
  const result = returnType ?? tsType;
  return `(${params.map(memberOf).join(", ")})${result ? `: ${typeOf(result)}` : ""}`;
}

function memberOf(member: Doc): string {
  // A parameter with a default has its name and type on the left.
  if (member.left) return memberOf({ ...member.left, optional: true });
  // An argument that is taken apart has no name, and is always options.
  return `${member.name ?? "options"}${member.optional ? "?" : ""}: ${typeOf(member.tsType)}`;
}

function typeOf({ kind, value, repr }: Doc): string {
  const forms: Record<string, () => string> = {
    union: () => value.map(typeOf).join(" | "),
    intersection: () => value.map(typeOf).join(" & "),
    array: () => `${typeOf(value)}[]`,
    tuple: () => `[${value.map(typeOf).join(", ")}]`,
    parenthesized: () => `(${typeOf(value)})`,
    literal: () => value.kind === "string" ? JSON.stringify(repr) : repr,
    typeOperator: () => `${value.operator} ${typeOf(value.tsType)}`,
    typeLiteral: () => `{ ${value.properties.map(memberOf).join("; ")} }`,
    fnOrConstructor: () => signatureOf(value),
    typeRef: () => value.typeParams ? `${repr}<${value.typeParams.map(typeOf).join(", ")}>` : repr,
  };
  return forms[kind]?.() ?? repr;
}

if (import.meta.main) {
  const isFlag = (line: string): number => Number(line.startsWith("--"));
  const lines = [...new Set([...pinnedApi(), ...publicApi()])].sort();
  fs.writeFileSync(PINNED, `${lines.sort((a, b) => isFlag(a) - isFlag(b)).join("\n")}\n`);
}
