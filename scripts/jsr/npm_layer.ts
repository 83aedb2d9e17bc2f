// What `npx jsr add` installs. JSR makes that package on its server: it strips the types, and
// rewrites the specifiers of imports but not those of `import.meta.resolve`. This does the same.
import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "../../src/testing/folder.ts";
import { npmInstall } from "../npm/install_packed.ts";
import { runAsync } from "../run.ts";

const IMPORT = /(\bfrom |\bimport |\bimport\(\s*)"([^"]+)"/g;
const REGISTRY_SPECIFIER = /^(npm|jsr):\/?(@?[^@]+)@([^/]+)(.*)$/;

/**
 * Installs packages that the mock keeps in `registry` into the npm project `folder`, each under
 * its JSR name.
 */
export async function installNpmLayer(
  registry: string,
  names: string[],
  folder: string,
  env: Record<string, string>,
): Promise<void> {
  const dependencies = new Set<string>();

  function forNpm(specifier: string): string {
    const [, kind, name, version, subpath] = REGISTRY_SPECIFIER.exec(specifier) ?? [];
    if (kind === "npm") dependencies.add(`${name}@${version}`);
    return kind ? `${name}${subpath}` : specifier.replace(/\.ts$/, ".js");
  }

  const built = path.join(folder, "built");
  for (const name of names) {
    const version = fs.readdirSync(path.join(registry, name)).sort()[0]!;
    const cwd = path.join(registry, name, version);
    const out = path.join(built, name);
    const sources = filesUnder(cwd).filter((file) => /(?<!\.d)\.ts$/.test(file));
    const transpile = ["transpile", "--no-config", `--outdir=${out}`, ...sources];
    await runAsync(Deno.execPath(), transpile, { cwd, env });
    for (const file of filesUnder(out).map((file) => path.join(out, file))) {
      const code = fs.readFileSync(file, "utf8");
      fs.writeFileSync(file, code.replace(IMPORT, (_, start, from) => `${start}"${forNpm(from)}"`));
    }
    const { exports } = JSON.parse(fs.readFileSync(path.join(cwd, "deno.json"), "utf8"));
    const manifest = JSON.stringify({ name, version, type: "module", exports });
    fs.writeFileSync(path.join(out, "package.json"), manifest.replaceAll('.ts"', '.js"'));
  }
  npmInstall(folder, [...dependencies]);
  fs.cpSync(built, path.join(folder, "node_modules"), { recursive: true });
}
