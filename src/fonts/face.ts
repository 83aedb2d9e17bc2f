import type { create, Font } from "fontkit";

/** One font of a file, described well enough to choose it without loading it. */
export interface Face {
  /** The names that it answers to, the most general first. */
  readonly families: readonly string[];
  readonly weight: number;
  /** The lightest and the boldest that it can be, where it has more than one weight. */
  readonly weights?: readonly [number, number];
  readonly italic: boolean;
  /** From 1 to 9, where 5 is neither condensed nor expanded. */
  readonly width: number;
  /** The whole file that it is in. */
  bytes(): Uint8Array;
  font(): Font;
}

let openFontFile: typeof create;

/** Comes before {@linkcode facesIn}. The library takes longer to load than most conversions do. */
export async function loadFontLibrary(): Promise<void> {
  openFontFile = (await import("fontkit")).create;
}

/**
 * The faces in a font file. `preview` needs to hold only the tables that describe them, and `load`
 * gives the whole file when one is used.
 */
export function facesIn(preview: Uint8Array, load: () => Uint8Array): Face[] {
  let bytes: Uint8Array | undefined;
  return fontsIn(preview).map((described, index) => {
    let font: Font | undefined;
    const os2 = described["OS/2"] as Font["OS/2"] | undefined;
    const names = [described.getName("preferredFamily"), described.familyName, described.fullName];
    const axis = described.variationAxes.wght;
    const face: Face = {
      families: [...new Set(names.filter((name) => typeof name === "string"))],
      weight: os2?.usWeightClass ?? (/bold/i.test(described.subfamilyName ?? "") ? 700 : 400),
      weights: axis && [axis.min, axis.max],
      italic: os2?.fsSelection.italic || /italic|oblique/i.test(described.subfamilyName ?? ""),
      width: os2?.usWidthClass ?? 5,
      bytes: () => bytes ??= load(),
      font: () => font ??= fontsIn(face.bytes())[index]!,
    };
    return face;
  });
}

function fontsIn(bytes: Uint8Array): Font[] {
  const file = openFontFile(bytes);
  return ("fonts" in file ? file.fonts : [file]).map(withNamedAxes);
}

/** A font that was trimmed for the web may have no names for its axes, which fontkit counts on. */
function withNamedAxes(font: Font): Font {
  const { fvar } = font as { fvar?: { axis: { name?: object }[] } };
  for (const axis of fvar?.axis ?? []) axis.name ??= {};
  return font;
}
