/**
 * Drawing an SVG in code.
 *
 * @module
 */

export {};
