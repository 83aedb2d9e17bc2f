/** What a warning is about. The codes are stable, and later releases may add more. */
export type WarningCode =
  | "broken-shape"
  | "broken-setting"
  | "unknown-shape"
  | "unknown-layer"
  | "unsupported-feature"
  | "guessed-encoding"
  | "empty-drawing"
  | "hidden-layer-runs"
  | "tabs-ignored"
  | "text-not-outlined"
  | "font-substituted"
  | "missing-glyph"
  | "missing-picture"
  | "unplayable-animation"
  | "other-pages"
  | "off-page"
  | "setting-not-applied"
  | "guessed-unit"
  | "unlikely-size"
  | "annotation-skipped"
  | "not-kept"
  | "layers-merged"
  | "white-background"
  | "no-laser-settings";

/** Something in the result that may not be what its author meant. */
export interface Warning {
  /** What kind of warning this is. */
  readonly code: WarningCode;
  /** One sentence for a person, which names the place and the cause. */
  readonly message: string;
}

/** Receives each warning as it arises. The library never logs. */
export type WarningHandler = (warning: Warning) => void;

export const GUESSED_ENCODING: Warning = {
  code: "guessed-encoding",
  message: "The file is not UTF-8 and names no code page; it was read as Windows-1252",
};
