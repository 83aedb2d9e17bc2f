/**
 * DXF to and from a `Drawing`, at true size.
 *
 * @module
 */

export {};
