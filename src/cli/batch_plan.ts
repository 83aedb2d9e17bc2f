import { hasProjectName, stemOf } from "../convert/files.ts";
import { fs, path } from "./builtins.ts";
import type { Job } from "./convert.ts";
import { type Failure, fileFailure } from "./failure.ts";
import type { Settings } from "./flags.ts";
import { hasSvgName, isRaster } from "./formats.ts";

export interface Task extends Job {
  readonly output: string;
  readonly bytes: number;
  /** Set if the input could not even be listed. */
  readonly failure?: Failure;
}

/** Lists the files under the inputs, in a fixed order, each with an output name of its own. */
export function planBatch(inputs: readonly string[], outDir: string, settings: Settings): Task[] {
  const tasks: Task[] = [], seen = new Set<string>();
  const wanted = (name: string): boolean =>
    hasProjectName(name) || isRaster(settings.format) && hasSvgName(name);

  function visit(input: string, route: string, above: readonly string[]): void {
    const named = above.length === 0, name = route || path.basename(input);
    const format = settings.format ?? (hasSvgName(input) ? "png" : "svg");
    const task = {
      input,
      format,
      output: path.join(outDir, `${stemOf(name)}.${format}`),
      bytes: 0,
    };
    try {
      const stats = fs.statSync(input);
      if (!stats.isDirectory()) {
        const key = path.resolve(input);
        if ((named || stats.isFile() && wanted(input)) && !seen.has(key)) {
          tasks.push({ ...task, bytes: stats.size });
        }
        return void seen.add(key);
      }
      // A link can lead back to a folder above it.
      const real = fs.realpathSync(input);
      if (above.includes(real)) return;
      // macOS leaves a `._` file of metadata beside each file on a foreign disk.
      for (const entry of fs.readdirSync(input).sort().filter((entry) => !entry.startsWith("._"))) {
        visit(path.join(input, entry), path.join(route, entry), [...above, real]);
      }
    } catch (error) {
      const isDanglingLink = (error as { code?: string }).code === "ENOENT" && !named &&
        !wanted(input);
      if (!isDanglingLink) tasks.push({ ...task, failure: fileFailure("read", input, error) });
    }
  }

  for (const input of inputs) visit(input, "", []);
  return withDistinctOutputs(tasks);
}

/** Later claims to a name get `-2`, `-3` and so on. Case is ignored, as many disks ignore it. */
function withDistinctOutputs(tasks: Task[]): Task[] {
  const keyOf = (name: string): string => name.normalize().toLowerCase();
  const natural = new Set(tasks.map(({ output }) => keyOf(output))),
    claims = new Map<string, number>();
  return tasks.map((task) => {
    const key = keyOf(task.output);
    let count = claims.get(key) ?? 0, output = task.output;
    while (++count > 1) {
      output = task.output.replace(/\.\w+$/, `-${count}$&`);
      if (!natural.has(keyOf(output))) break;
    }
    claims.set(key, count);
    return { ...task, output };
  });
}
