import type { Note } from "../../../base/findings.ts";
import { norm } from "../../../geometry/matrix.ts";
import type { DxfRecord, Vector } from "../file/record.ts";
import { lengthOf, objectSpace, type Space, stretchOf, unit, UP } from "../space.ts";
import { TOLERANCE_MM } from "./pen.ts";

/** A slope that shortens a metre by less than the tolerance. */
const LEVEL = 0.001;
const TILTED = "it does not lie flat in the XY plane, and is drawn as seen from above";

/** Where an entity is drawn, and how it reports what is amiss. */
export interface Context {
  readonly space: Space;
  readonly note: Note;
}

/** An entity's "extrusion direction", with the length 1. */
export function normalOf(record: DxfRecord, { note }: Context): Vector {
  if (!record.has(210) && !record.has(230)) return UP;
  const stated = record.vector(210, UP);
  if (lengthOf(stated) === 0) return UP;
  const normal = unit(stated);
  if (norm(normal[0], normal[1]) > LEVEL) note("unsupported-feature", TILTED);
  return normal;
}

/** The space of an entity whose coordinates are in its own plane. */
export function planeOf(record: DxfRecord, context: Context): Space {
  return objectSpace(context.space, normalOf(record, context));
}

/** Reports points, given as x, y and z in turn, that are at different heights. */
export function noteSlope(triples: readonly number[], { space, note }: Context): void {
  for (let i = 5; i < triples.length; i += 3) {
    const rise = Math.abs(triples[i]! - triples[2]!);
    if (rise === 0 || rise * stretchOf(space) < TOLERANCE_MM) continue;
    const run = norm(triples[i - 2]! - triples[0]!, triples[i - 1]! - triples[1]!);
    if (rise > LEVEL * run) return note("unsupported-feature", TILTED);
  }
}
