// What both npm builds share: the entries from deno.json, and the metadata from package.json.
import denoJson from "../../deno.json" with { type: "json" };
import packageJson from "../../package.json" with { type: "json" };

/** The library's entries. The command is a `bin` on npm, and no export. */
export const ENTRIES: { name: string; path: string }[] = Object.entries(denoJson.exports)
  .filter(([name]) => name !== "./cli").map(([name, path]) => ({ name, path }));

export const COMMAND_FILE = "bin/lbrn2-to-svg.js";

/** The flags that leave the package's dependencies out of a bundle, but for those named. */
export function externals(...inlined: string[]): string[] {
  return Object.keys(packageJson.dependencies).filter((name) => !inlined.includes(name))
    .flatMap((name) => [`--external=${name}`, `--external=${name}/*`]);
}

/** The published package.json: the root's, without its scripts, and with paths from `npm/`. */
export function manifest(): Record<string, unknown> & { name: string; version: string } {
  const { scripts: _scripts, ...rest } = packageJson;
  return JSON.parse(JSON.stringify(rest).replace(/"(\.\/)?npm\//g, '"$1'));
}
