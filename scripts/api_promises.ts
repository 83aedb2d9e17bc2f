// Whether today's API still keeps what a line of testdata/public_api.txt promised.

/** A line's entry and name, such as `./png Rect.x`, and the rest of it. */
const PARTS = /^(\S+ [\w.]+)(.*)$/;

/** The pinned lines that no current line keeps, as it stands or with additions. */
export function brokenPromises(pinned: readonly string[], current: readonly string[]): string[] {
  const lines = withInherited(current);
  return pinned.filter((line) => !lines.some((now) => now === line || hasGrown(line, now)));
}

/** A member that has moved to a base is still there. */
function withInherited(lines: readonly string[]): string[] {
  const membersOf = (name: string): string[] =>
    lines.flatMap((line) => {
      const rest = line.slice(line.indexOf(" ") + 1);
      if (rest.startsWith(`${name}.`)) return rest.slice(name.length);
      const bases = rest.startsWith(`${name} `) ? rest.split(" extends ")[1] : undefined;
      return bases?.split(", ").flatMap(membersOf) ?? [];
    });
  const heirs = lines.filter((line) => line.includes(" extends ")).map((line) => line.split(" "));
  return [
    ...lines,
    ...heirs.flatMap(([entry, name]) => membersOf(name!).map((rest) => `${entry} ${name}${rest}`)),
  ];
}

function hasGrown(before: string, after: string): boolean {
  const [, name, was = ""] = PARTS.exec(before) ?? [];
  const [, nameNow, is = ""] = PARTS.exec(after) ?? [];
  if (name === undefined || name !== nameNow) return false;
  if (was.startsWith(" = ")) return hasAll(is.slice(3).split(" | "), was.slice(3).split(" | "));
  if (/^ (?:interface|class)/.test(was)) return hasAll(is.split(/,? /), was.split(/,? /));
  return was.startsWith("(") && signatureHasGrown(was, is);
}

/** Its options may take more fields, and optional arguments may follow. */
function signatureHasGrown(before: string, after: string): boolean {
  const end = before.lastIndexOf(")");
  const [start, result] = [before.slice(0, end), before.slice(end)];
  if (!after.startsWith(start) || !after.endsWith(result)) return false;
  return /^(?: & \w+)*(?:, \w+\?: [^,]+)*$/.test(after.slice(start.length, -result.length));
}

function hasAll(all: readonly string[], wanted: readonly string[]): boolean {
  return wanted.every((word) => all.includes(word));
}
