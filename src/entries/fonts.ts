/**
 * Fonts for setting the text that a file stores no outline for.
 *
 * @module
 */

export { loadFonts, type LoadFontsOptions } from "../fonts/load_fonts.ts";
export type { Fonts } from "../fonts/fonts.ts";
export type { FontsOption } from "../fonts/on_demand.ts";
