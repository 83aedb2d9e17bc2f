// Windows' shells hand `*.lbrn2` over as it is, so the command has to expand it.
import { fs, path, process } from "./builtins.ts";

/** Whether a name has `*` or `?`, and is not itself a file's. */
export function isPattern(name: string): boolean {
  return /[*?]/.test(name.slice(path.parse(name).root.length)) && !fs.existsSync(name);
}

/** The files that a pattern matches, sorted. Any other name, and a pattern that matches none, stays. */
export function expand(name: string): string[] {
  if (!isPattern(name)) return [name];
  const { root } = path.parse(name);
  const steps = name.slice(root.length).split(path.sep === "/" ? "/" : /[\\/]/).filter(Boolean);
  const found = steps.reduce((folders, step) => folders.flatMap((at) => follow(at, step)), [root]);
  const existing = found.filter((file) => fs.existsSync(file));
  return existing.length > 0 ? existing : [name];
}

function follow(folder: string, step: string): string[] {
  if (!/[*?]/.test(step)) return [path.join(folder, step)];
  const ignoresCase = process.platform === "win32";
  const cased = (text: string): string[] => [...ignoresCase ? text.toLowerCase() : text];
  return entriesOf(folder)
    .filter((entry) => (entry[0] !== "." || step[0] === ".") && matches(cased(step), cased(entry)))
    .map((entry) => path.join(folder, entry));
}

/** After a mismatch, only the last `*` needs to take one more character. */
function matches(pattern: readonly string[], name: readonly string[]): boolean {
  let at = 0;
  let star: { at: number; i: number } | undefined;
  for (let i = 0; i < name.length;) {
    if (pattern[at] === "*") star = { at: ++at, i };
    else if (pattern[at] === "?" || pattern[at] === name[i]) [at, i] = [at + 1, i + 1];
    else if (star) [at, i] = [star.at, ++star.i];
    else return false;
  }
  return pattern.slice(at).every((char) => char === "*");
}

function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder || ".").sort();
  } catch {
    return [];
  }
}
