/** What the DXF reader and writer refuse to go past. docs/dxf.md states them for users. */
export const DXF_LIMITS = {
  /** Pairs of a group code and a value. */
  groups: 30_000_000,
  valueBytes: 1_000_000,
  /** The bytes of the entities, with blocks expanded. */
  expandedBytes: 500_000_000,
  /** Entities, with blocks expanded. */
  entities: 2_000_000,
  blockDepth: 100,
  splineDegree: 25,
  textCharacters: 200_000,
  /** More would make a text longer than a JavaScript engine allows. */
  writtenVertices: 5_000_000,
} as const;
