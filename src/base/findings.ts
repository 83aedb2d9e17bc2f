import type { WarningCode, WarningHandler } from "./warnings.ts";

const MAX_PLACES = 8;
const MAX_CAUSES = 200;

/** Collects what is amiss with shapes, so that a cause shared by many is one warning. */
export class Findings {
  readonly #causes = new Map<string, { code: WarningCode; places: string[]; count: number }>();

  /** `place` is the shape's number with its type, as in `3.1 (Path)`. */
  add(code: WarningCode, place: string, cause: string): void {
    if (this.#causes.size >= MAX_CAUSES && !this.#causes.has(cause)) {
      cause = `more faults of the kind ${code}, too many to list`;
    }
    let finding = this.#causes.get(cause);
    if (!finding) this.#causes.set(cause, finding = { code, places: [], count: 0 });
    if (++finding.count <= MAX_PLACES) finding.places.push(place);
  }

  report(warn: WarningHandler): void {
    for (const [cause, { code, places, count }] of this.#causes) {
      const more = count > places.length ? ` and ${count - places.length} more` : "";
      warn({
        code,
        message: `${count > 1 ? "Shapes" : "Shape"} ${places.join(", ")}${more}: ${cause}`,
      });
    }
  }
}

/** Reports something about the shape that is being drawn. */
export type Note = (code: WarningCode, cause: string) => void;
