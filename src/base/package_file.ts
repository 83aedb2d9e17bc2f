// Files that come with our dependencies and are no modules: WebAssembly and fonts.
import { builtin, resolveWithRequire } from "./runtime.ts";

/**
 * A file in each package's top folder. `deno publish` puts the version into such a call only where
 * its argument is a literal and it stands inside no other call, so each is spelled out here.
 */
const LANDMARKS = {
  "@expo-google-fonts/arimo": {
    file: "metadata.json",
    resolve: (): string => import.meta.resolve("@expo-google-fonts/arimo/metadata.json"),
  },
  "@jsquash/webp": {
    file: "package.json",
    resolve: (): string => import.meta.resolve("@jsquash/webp/package.json"),
  },
  "@resvg/resvg-wasm": {
    file: "index_bg.wasm",
    resolve: (): string => import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"),
  },
};

type PackageName = keyof typeof LANDMARKS;

/**
 * The `file:` address of a file in a package, by its path from the package's top folder. Import a
 * module of that package first, because Deno installs no others. A web page has no such files.
 */
export async function packageFile(name: PackageName, path: string): Promise<URL> {
  const { file, resolve } = LANDMARKS[name];
  return new URL(path, fileAddress(resolve) ?? await resolveWithRequire(`${name}/${file}`));
}

/** The bytes of the file that {@link packageFile} finds. */
export async function readPackageFile(
  name: PackageName,
  path: string,
): Promise<Uint8Array<ArrayBuffer>> {
  return (await builtin("fs")).readFileSync(await packageFile(name, path));
}

/** Node before 20.6 has no `import.meta.resolve`, and JSR's npm layer leaves it an `npm:` address. */
function fileAddress(resolve: () => string): string | undefined {
  try {
    const address = resolve();
    return address.startsWith("file:") ? address : undefined;
  } catch {
    return undefined;
  }
}
