// Lists what programs can depend on: every export with its members, and every flag.
//
//   deno run -A scripts/public_api.ts > testdata/public_api.txt
import { FLAG_NAMES } from "../src/cli/flags.ts";
import { ENTRIES } from "./npm/manifest.ts";
import { deno } from "./run.ts";

/** A node of `deno doc --json`, whose many shapes have no published types. */
// deno-lint-ignore no-explicit-any
type Doc = any;

export function publicApi(): string {
  const exported = ENTRIES.flatMap(({ name: entry, path }) => {
    const [{ symbols }]: Doc = Object.values(JSON.parse(deno(["doc", "--json", path])).nodes);
    return symbols.flatMap(({ name, declarations: [{ kind, def, declarationKind }] }: Doc) =>
      declarationKind === "export"
        ? linesOf(kind, def).map((line) => `${entry} ${name}${line}`)
        : []
    );
  });
  return `${[...exported.sort(), ...FLAG_NAMES.map((flag) => `--${flag}`).sort()].join("\n")}\n`;
}

function linesOf(kind: string, def: Doc): string[] {
  if (kind === "function") return [signatureOf(def)];
  if (kind === "typeAlias") return [` = ${typeOf(def.tsType)}`];
  const bases = [def.extends ?? []].flat().map((base) => base.kind ? typeOf(base) : base);
  return [
    bases.length ? ` ${kind} extends ${bases.join(", ")}` : ` ${kind}`,
    ...[...def.constructors ?? [], ...def.callSignatures ?? []].map(signatureOf),
    ...(def.methods ?? []).map((method: Doc) => `.${method.name}${signatureOf(method)}`),
    ...(def.properties ?? []).map((property: Doc) => `.${memberOf(property)}`),
  ];
}

function signatureOf({ params = [], returnType, tsType }: Doc): string {
  const result = returnType ?? tsType;
  return `(${params.map(memberOf).join(", ")})${result ? `: ${typeOf(result)}` : ""}`;
}

function memberOf(member: Doc): string {
  // A parameter with a default has its name and type on the left.
  if (member.left) return memberOf({ ...member.left, optional: true });
  return `${member.name}${member.optional ? "?" : ""}: ${typeOf(member.tsType)}`;
}

function typeOf({ kind, value, repr }: Doc): string {
  const forms: Record<string, () => string> = {
    union: () => value.map(typeOf).join(" | "),
    intersection: () => value.map(typeOf).join(" & "),
    array: () => `${typeOf(value)}[]`,
    parenthesized: () => `(${typeOf(value)})`,
    literal: () => JSON.stringify(repr),
    typeOperator: () => `${value.operator} ${typeOf(value.tsType)}`,
    typeLiteral: () => `{ ${value.properties.map(memberOf).join("; ")} }`,
    fnOrConstructor: () => signatureOf(value),
    typeRef: () => value.typeParams ? `${repr}<${value.typeParams.map(typeOf).join(", ")}>` : repr,
  };
  return forms[kind]?.() ?? repr;
}

if (import.meta.main) console.log(publicApi().trimEnd());
