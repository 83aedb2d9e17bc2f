/**
 * A PDF's pages as SVG, and a `Drawing` as PDF.
 *
 * @module
 */

export {};
