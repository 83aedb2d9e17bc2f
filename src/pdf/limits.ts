/** What reading and writing PDF refuse to go past. docs/pdf.md states them for users. */
export const PDF_LIMITS = {
  /** The longest side of a written page: 200 inches, beyond which Acrobat cuts a page off. */
  pageSideMm: 5080,
  operations: 5_000_000,
  objectReads: 200_000,
  nesting: 100,
  picturePixels: 100_000_000,
  pagePixels: 400_000_000,
} as const;
