// What a document links to: data in the address itself, or a file in the document's own folder.
import { binaryOf } from "./binary_text.ts";
import { LIMITS } from "./limits.ts";
import { builtin } from "./runtime.ts";

/** Why a link cannot be followed, or what it leads to cannot be used. */
export class Unavailable extends Error {}

/** A link's bytes, as a string of char codes. Nothing outside the folder of `baseFile` is read. */
export async function readLinkedFile(href: string, baseFile: string | undefined): Promise<string> {
  return /^data:/i.test(href) ? decodeDataUrl(href) : await readFileBeside(href, baseFile);
}

/** A data URL's bytes, as a string of char codes. */
export function decodeDataUrl(url: string): string {
  const comma = url.indexOf(","), data = url.slice(comma + 1);
  const isBase64 = /;\s*base64\s*$/i.test(url.slice(0, comma));
  // Looking for escapes in a picture takes longer than decoding it.
  const unescaped = isBase64 && !data.includes("%") ? data : data.replace(
    /%([\da-f]{2})|[^\p{ASCII}]+/giu,
    (found, hex?: string) =>
      hex ? String.fromCharCode(parseInt(hex, 16)) : binaryOf(new TextEncoder().encode(found)),
  );
  try {
    return isBase64 ? atob(unescaped) : unescaped;
  } catch {
    throw new Unavailable("its data is not base64");
  }
}

async function readFileBeside(href: string, baseFile: string | undefined): Promise<string> {
  if (/^(?!file:)(?:[a-z][\w+.-]+:|[/\\]{2})|^file:\/\/[^/]/i.test(href)) {
    throw new Unavailable("nothing is fetched");
  }
  if (baseFile === undefined) throw new Unavailable("there is no folder to look for it in");
  const [fs, path, url] = await Promise.all([builtin("fs"), builtin("path"), builtin("url")]);
  const checkInside = (folder: string, file: string): void => {
    const route = path.relative(folder, file);
    if (route.split(path.sep)[0] === ".." || path.isAbsolute(route)) {
      throw new Unavailable("it is outside the SVG's folder");
    }
  };
  try {
    const folder = path.dirname(path.resolve(baseFile));
    const address = new URL(
      href.replace(/%(?![\da-f]{2})/gi, "%25"),
      url.pathToFileURL(folder + path.sep),
    );
    const named = url.fileURLToPath(address);
    checkInside(folder, named);
    const file = fs.realpathSync(named), stats = fs.statSync(file);
    checkInside(fs.realpathSync(folder), file);
    if (!stats.isFile() || stats.size > LIMITS.pictureBytes) {
      throw new Unavailable("it is too large, or no file");
    }
    return fs.readFileSync(file, "latin1");
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    throw new Unavailable(
      (error as { code?: string }).code === "ENOENT"
        ? "there is no such file"
        : "it cannot be read",
    );
  }
}
