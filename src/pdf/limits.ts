/** What reading and writing PDF refuse to go past. docs/pdf.md states them for users. */
export const PDF_LIMITS = {
  /** The longest side of a written page: 200 inches, beyond which Acrobat cuts a page off. */
  pageSideMm: 5080,
  /** On one page, as are those below. A segment of a path and a glyph are one each. */
  operations: 5_000_000,
  /** Uses of forms, pictures and other objects. */
  objectReads: 200_000,
  /** Forms, groups and patterns inside one another, and so too clips and layers. */
  nesting: 100,
  picturePixels: 100_000_000,
  pagePixels: 400_000_000,
} as const;
