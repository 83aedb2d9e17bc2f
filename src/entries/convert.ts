/**
 * Any format to any other, in one call that loads only what the job needs.
 *
 * @module
 */

export {};
