/**
 * Any SVG as a `Drawing`, at true size.
 *
 * @module
 */

export {};
