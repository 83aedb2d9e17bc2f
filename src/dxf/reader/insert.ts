import { cosSin } from "../../geometry/turn.ts";
import { type Context, planeOf } from "./entities/context.ts";
import type { Block } from "./file/document.ts";
import type { DxfRecord } from "./file/record.ts";
import { ORIGIN, scaled, shifted, type Space, within } from "./space.ts";

/** An INSERT's columns and rows. Those that would lie on one another count once. */
export function gridOf(insert: DxfRecord): [columns: number, rows: number] {
  const countOf = (countCode: number, spacingCode: number): number =>
    insert.number(spacingCode, 0) ? Math.max(1, Math.floor(insert.number(countCode, 1))) : 1;
  return [countOf(70, 44), countOf(71, 45)];
}

/** One copy of a block. */
export interface Copy {
  /** That of the block's entities. */
  readonly space: Space;
  /** That of the INSERT's attributes, which are stored where the first copy shows them. */
  readonly attributeSpace: Space;
}

export function* copiesOf(insert: DxfRecord, block: Block, context: Context): Generator<Copy> {
  const [cos, sin] = cosSin(insert.number(50, 0) / 360 % 1);
  const point = insert.vector(10, ORIGIN);
  const turned = within(planeOf(insert, context), point, [cos, sin, 0], [-sin, cos, 0]);
  // CAD programs refuse a scale of 0, and take 1 for it.
  const [x, y, z] = [41, 42, 43].map((code) => insert.number(code, 1) || 1);
  const toBase = scaled(block.record.vector(10, ORIGIN), -1);
  const [columns, rows] = gridOf(insert);
  const outer = context.space;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const offset = [column * insert.number(44, 0), row * insert.number(45, 0), 0] as const;
      const cell = within(turned, offset, [x!, 0, 0], [0, y!, 0], [0, 0, z!]);
      yield {
        space: shifted(cell, toBase),
        attributeSpace: {
          ...outer,
          e: outer.e + cell.e - turned.e,
          f: outer.f + cell.f - turned.f,
        },
      };
    }
  }
}
