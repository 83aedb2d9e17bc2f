// The lines that tell of warnings and changes, and what `--strict` makes of them.
import type { ReadOptions } from "../convert/options.ts";
import { EXIT, Failure } from "./failure.ts";
import { withRemedy } from "./remedies.ts";
import type { Settings } from "./settings.ts";
import { complain, say } from "./terminal.ts";

/** What was said while a file was converted. */
export interface Remarks {
  readonly warnings: readonly string[];
  /** What `--join` and `--dedupe` did. */
  readonly changes?: readonly string[];
}

/** Collects remarks. One that several outputs of a file share is kept once. */
export class RemarkList {
  readonly #warnings = new Set<string>();
  readonly #changes: string[] = [];

  /** The handlers for the file or page that is called `name`. */
  handlers(name: string): Required<Pick<ReadOptions, "onWarning" | "onChange">> {
    return {
      onWarning: (warning) => void this.#warnings.add(describeWarning(name, warning)),
      onChange: (message) => void this.#changes.push(`${name}: ${message}`),
    };
  }

  get remarks(): Remarks {
    return { warnings: [...this.#warnings], changes: this.#changes };
  }
}

/** `hasData` says that standard output carries a file or JSON, which nothing else may get into. */
export function printRemarks(
  { warnings, changes = [] }: Remarks,
  { quiet }: Settings,
  hasData = false,
): void {
  for (const warning of warnings) complain("warning", warning);
  for (const change of quiet ? [] : changes) {
    if (hasData) complain("note", change);
    else say(change);
  }
}

/** The command has codes of its own, besides the library's. */
export function describeWarning(
  name: string,
  { code, message }: { code: string; message: string },
): string {
  return `${name}: ${withRemedy(message, code)} [${code}]`;
}

export function checkStrict({ strict }: Settings, name: string, warningCount: number): void {
  if (!strict || warningCount === 0) return;
  throw new Failure(
    EXIT.convert,
    `${name}: ${warningCount} warning${warningCount > 1 ? "s" : ""}, and --strict allows none`,
  );
}
