import type { InputFormat } from "../convert/options.ts";
import { inputFormatOfName } from "../convert/recognise.ts";
import { fs, path } from "./builtins.ts";
import { type Failure, fileFailure } from "./failure.ts";

export interface FoundFile {
  readonly input: string;
  /** Its path from the folder that was named, or its name if it was named itself. */
  readonly route: string;
  /** Whether it was named itself. */
  readonly named: boolean;
  readonly bytes: number;
  /** Set if it could not even be listed. */
  readonly failure?: Failure;
}

/** The files that were named, and those of these formats in the folders, each once and in a fixed order. */
export function findFiles(inputs: readonly string[], kinds: readonly InputFormat[]): FoundFile[] {
  const found: FoundFile[] = [], seen = new Set<string>();
  const wanted = (name: string): boolean => kinds.includes(inputFormatOfName(name)!);

  function visit(input: string, route: string, above: readonly string[]): void {
    const named = above.length === 0;
    const file = { input, route: route || path.basename(input), named, bytes: 0 };
    try {
      const stats = fs.statSync(input);
      if (!stats.isDirectory()) {
        const key = path.resolve(input);
        if ((named || stats.isFile() && wanted(input)) && !seen.has(key)) {
          found.push({ ...file, bytes: stats.size });
          seen.add(key);
        }
        return;
      }
      // A link can lead back to a folder above it.
      const real = fs.realpathSync(input);
      if (above.includes(real)) return;
      for (const entry of fs.readdirSync(input).sort().filter((entry) => !isSystemEntry(entry))) {
        visit(path.join(input, entry), path.join(route, entry), [...above, real]);
      }
    } catch (error) {
      const isDanglingLink = (error as { code?: string }).code === "ENOENT" && !named &&
        !wanted(input);
      if (!isDanglingLink) found.push({ ...file, failure: fileFailure("read", input, error) });
    }
  }

  for (const input of inputs) visit(input, "", []);
  return found;
}

/** What macOS leaves beside each file on a foreign disk, and what Windows keeps in a disk's root. */
function isSystemEntry(name: string): boolean {
  return /^(?:\._|\$RECYCLE\.BIN$|System Volume Information$)/i.test(name);
}
