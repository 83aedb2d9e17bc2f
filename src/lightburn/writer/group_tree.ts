// A drawing lists its shapes by layer, and a project by group.
import { LIMITS } from "../../base/limits.ts";
import type { Layer, Shape } from "../../geometry/drawing.ts";

/** The rank of a shape that no group precedes. Readers number groups from 0 or 1. */
const BEFORE_ALL = -1;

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
      // Groups that lie deeper than a project can be read back are opened up.
      const depth = Math.min(shape.groups?.length ?? 0, LIMITS.groupDepth);
      let parent = root;
      for (let i = 0; i < depth; i++) {
        const rank = shape.groups![i]!;
        let group = groups.get(rank);
        if (!group) {
          groups.set(rank, group = { cutIndex, rank, members: [] });
          parent.members.push(group);
        }
        lastGroupIn.set(parent, rank);
        parent = group;
      }
      parent.members.push({ cutIndex, rank: lastGroupIn.get(parent) ?? BEFORE_ALL, shape });
    }
  }
  for (const { members } of [root, ...groups.values()]) members.sort((a, b) => a.rank - b.rank);
  return root.members;
}
