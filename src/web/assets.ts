// The files that the build copies for the page. The worker's lie beside it.
export const EXAMPLE_FILE = "example.lbrn2";
export const RASTERISER_FILE = "resvg.wasm";
export const FONT_STYLES: string[] = [
  "400Regular",
  "700Bold",
  "400Regular_Italic",
  "700Bold_Italic",
];
export const FONT_FILES: string[] = FONT_STYLES.map((style) => `Arimo_${style}.ttf`);
