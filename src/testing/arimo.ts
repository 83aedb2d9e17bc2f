import { fileURLToPath } from "node:url";

/** The path of one of the default font's files, such as `700Bold`. */
export async function arimoFile(style: string): Promise<string> {
  await import("@expo-google-fonts/arimo/metadata.json", { with: { type: "json" } });
  const folder = import.meta.resolve("@expo-google-fonts/arimo/metadata.json");
  return fileURLToPath(new URL(`${style}/Arimo_${style}.ttf`, folder));
}
