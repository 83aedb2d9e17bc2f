// Files that come with our dependencies and are no modules: WebAssembly and fonts.
import { builtin, HAS_BUILTINS, resolveWithRequire } from "./runtime.ts";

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

export type PackageName = keyof typeof LANDMARKS;

let copies: URL | undefined;

/** For our own page, which has no packages: their files are under `folder`, as `name/path`. */
export function usePackageCopies(folder: URL): void {
  copies = folder;
}

/** Whether packages' files can be had. In a web page other than ours, they cannot. */
export function hasPackageFiles(): boolean {
  return HAS_BUILTINS || copies !== undefined;
}

/**
 * The address of a file in a package, by its path from the package's top folder. Import a module of
 * that package first, because Deno installs no others.
 */
export async function packageFile(name: PackageName, path: string): Promise<URL> {
  if (copies) return new URL(`${name}/${path}`, copies);
  const { file, resolve } = LANDMARKS[name];
  return new URL(path, fileAddress(resolve) ?? await resolveWithRequire(`${name}/${file}`));
}

/** The bytes of the file that {@link packageFile} finds. */
export async function readPackageFile(
  name: PackageName,
  path: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const address = await packageFile(name, path);
  if (!copies) return (await builtin("fs")).readFileSync(address);
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the address of ${path} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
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
