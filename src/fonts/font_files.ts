// Fonts on disk: the caller's, the system's and our default.
import type * as Fs from "node:fs";
import { packageFile, readPackageFile } from "../base/package_file.ts";
import { builtin, HAS_BUILTINS } from "../base/runtime.ts";
import { type Face, facesIn } from "./face.ts";

const FONT_FILE = /\.(?:[ot]tf|[ot]tc|woff2?)$/i;
const DESCRIBING_TABLES = ["name", "OS/2", "head", "fvar"];
const MAX_FOLDER_DEPTH = 8;

/** The faces of each file that has been read, and what tells whether it has changed since. */
const readFiles = new Map<string, { stamp: string; faces: Face[] }>();

/** The default font's files, in their package. */
export const ARIMO_FILES: readonly string[] = [
  "400Regular",
  "700Bold",
  "400Regular_Italic",
  "700Bold_Italic",
].map((style) => `${style}/Arimo_${style}.ttf`);

/** The faces in a file, or in the files under a folder. Only a bad file named outright throws. */
export async function facesAt(path: string): Promise<Face[]> {
  const fs = await builtin("fs");
  return fs.statSync(path).isDirectory() ? facesUnder(fs, path, 0) : facesOfFile(fs, path);
}

export async function systemFaces(): Promise<Face[]> {
  const [fs, os] = await Promise.all([builtin("fs"), builtin("os")]);
  const shared: Record<string, string[]> = {
    win32: ["C:/Windows/Fonts"],
    darwin: ["/Library/Fonts", "/System/Library/Fonts"],
  };
  const personal: Record<string, string[]> = {
    win32: ["AppData/Local/Microsoft/Windows/Fonts"],
    darwin: ["Library/Fonts"],
  };
  const home = orNothing(() => os.homedir());
  const folders = [
    ...(personal[os.platform()] ?? [".local/share/fonts", ".fonts"])
      .flatMap((folder) => home ? `${home}/${folder}` : []),
    ...shared[os.platform()] ?? ["/usr/local/share/fonts", "/usr/share/fonts"],
  ];
  return folders.flatMap((folder) => facesUnder(fs, folder, 0));
}

/** Arimo, which has Arial's metrics. */
export async function defaultFaces(): Promise<Face[]> {
  if ("Deno" in globalThis) await installArimo();
  return (await Promise.all(ARIMO_FILES.map(facesOfArimo))).flat();
}

async function facesOfArimo(file: string): Promise<Face[]> {
  if (!HAS_BUILTINS) {
    const bytes = await readPackageFile("@expo-google-fonts/arimo", file);
    return facesIn(bytes, () => bytes);
  }
  const address = await packageFile("@expo-google-fonts/arimo", file);
  return await facesAt((await builtin("url")).fileURLToPath(address));
}

/** Deno installs only the packages that a module imports. */
async function installArimo(): Promise<void> {
  try {
    await import("@expo-google-fonts/arimo/metadata.json", { with: { type: "json" } });
  } catch {
    // dnt drops the second argument, which fails the import. In its build, npm has installed Arimo.
  }
}

/** What cannot be read is passed over: a system's font folders hold all sorts of things. */
function facesUnder(fs: typeof Fs, folder: string, depth: number): Face[] {
  const names = depth < MAX_FOLDER_DEPTH ? orNothing(() => fs.readdirSync(folder)) ?? [] : [];
  return names.sort().flatMap((name) => {
    const path = `${folder}/${name}`;
    if (FONT_FILE.test(name)) return orNothing(() => facesOfFile(fs, path)) ?? [];
    return orNothing(() => fs.statSync(path).isDirectory()) ? facesUnder(fs, path, depth + 1) : [];
  });
}

function facesOfFile(fs: typeof Fs, path: string): Face[] {
  const { ino, size, mtimeMs } = fs.statSync(path);
  const stamp = `${ino} ${size} ${mtimeMs}`;
  const known = readFiles.get(path);
  if (known?.stamp === stamp) return known.faces;
  const faces = facesIn(
    readPreview(fs, path) ?? fs.readFileSync(path),
    () => fs.readFileSync(path),
  );
  readFiles.set(path, { stamp, faces });
  return faces;
}

/**
 * A TrueType or OpenType file with only its describing tables filled in. A system's fonts can run
 * to gigabytes, and the untouched zeros cost no memory.
 */
function readPreview(fs: typeof Fs, path: string): Uint8Array | undefined {
  const file = fs.openSync(path, "r");
  try {
    const bytes = new Uint8Array(fs.fstatSync(file).size), view = new DataView(bytes.buffer);
    const read = (at: number, length: number): number => fs.readSync(file, bytes, at, length, at);
    const tagAt = (at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));
    read(0, Math.min(12, bytes.length));
    if (!["\0\x01\0\0", "OTTO", "true", "ttcf"].includes(tagAt(0))) return;
    const inCollection = tagAt(0) === "ttcf" ? read(12, 4 * view.getUint32(8)) / 4 : 0;
    for (let font = 0; font < Math.max(inCollection, 1); font++) {
      const start = inCollection ? view.getUint32(12 + 4 * font) : 0;
      read(start, 12);
      const end = start + 12 + read(start + 12, 16 * view.getUint16(start + 4));
      for (let entry = start + 12; entry < end; entry += 16) {
        if (!DESCRIBING_TABLES.includes(tagAt(entry))) continue;
        read(view.getUint32(entry + 8), view.getUint32(entry + 12));
      }
    }
    return bytes;
  } finally {
    fs.closeSync(file);
  }
}

function orNothing<T>(attempt: () => T): T | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
