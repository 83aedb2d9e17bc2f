import { HAS_BUILTINS } from "../base/runtime.ts";
import type { Fonts } from "./fonts.ts";

/** What `loadFonts` gives, or its sources. */
export type FontsOption = Fonts | readonly (Uint8Array | string)[];

/** Loads the fonts once text is met. A web page that was given none has none. */
export async function fontsFrom(option: FontsOption = []): Promise<Fonts | undefined> {
  if ("typesetter" in option) return option;
  if (!HAS_BUILTINS && option.length === 0) return;
  return await (await import("./load_fonts.ts")).loadFonts(option);
}
