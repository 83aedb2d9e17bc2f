// A drawing lists its shapes by layer, and a project by group.
import { LIMITS } from "../../base/limits.ts";
import type { Layer, Shape } from "../../geometry/drawing.ts";

/** A shape or a group, in the group around it. */
export type Member = Group | PlacedShape;

export interface Group extends Place {
  readonly members: Member[];
}

export interface PlacedShape extends Place {
  readonly shape: Shape;
}

interface Place {
  /** The index of its layer. A group has that of its first shape. */
  readonly cutIndex: number;
  /** A group's number; for a shape, that of the group before it on its layer. */
  readonly rank: number;
}

/**
 * The shapes in their groups. Readers number groups in their source's order, so sorting by those
 * numbers keeps the order of every layer's shapes.
 */
export function groupTreeOf(layers: readonly Layer[]): Member[] {
  const root: Group = { cutIndex: 0, rank: 0, members: [] };
  const groups = new Map<number, Group>();
  for (const { index: cutIndex, shapes } of layers) {
    const lastGroupIn = new Map<Group, number>();
    for (const shape of shapes) {
      let parent = root;
      // Groups that lie deeper than a project can be read back are opened up.
      for (const rank of shape.groups?.slice(0, LIMITS.groupDepth) ?? []) {
        if (!groups.has(rank)) {
          groups.set(rank, { cutIndex, rank, members: [] });
          parent.members.push(groups.get(rank)!);
        }
        lastGroupIn.set(parent, rank);
        parent = groups.get(rank)!;
      }
      parent.members.push({ cutIndex, rank: lastGroupIn.get(parent) ?? -Number.MAX_VALUE, shape });
    }
  }
  for (const { members } of [root, ...groups.values()]) members.sort((a, b) => a.rank - b.rank);
  return root.members;
}
