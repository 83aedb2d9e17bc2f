import { hasPackageFiles } from "../base/package_file.ts";
import type { Fonts } from "./fonts.ts";

/** What `loadFonts` gives, or its sources. */
export type FontsOption = Fonts | readonly (Uint8Array | string)[];

/** Loads the fonts once text is met. A web page other than ours has only those that it gives. */
export async function fontsFrom(option: FontsOption = []): Promise<Fonts | undefined> {
  if ("typesetter" in option) return option;
  if (!hasPackageFiles() && option.length === 0) return;
  return await (await import("./load_fonts.ts")).loadFonts(option);
}
