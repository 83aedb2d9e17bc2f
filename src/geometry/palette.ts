const COLORS = (
  "000000 0000FF FF0000 00E000 D0D000 FF8000 00E0E0 FF00FF B4B4B4 0000A0 A00000 00A000 A0A000 " +
  "C08000 00A0FF A000A0 808080 7D87B9 BB7784 4A6FE3 D33F6A 8CD78C F0B98D F6C4E1 FA9ED4 500A78 " +
  "B45A00 004754 86FA88 FFDB66 F36926 0C96D9"
).split(" ");

/** LightBurn stores no colour: it follows from the layer's index. Past its palette, it is black. */
export function layerColor(index: number): string {
  return `#${COLORS[index] ?? COLORS[0]}`;
}

export function isToolIndex(index: number): boolean {
  return index === 30 || index === 31;
}

/** What LightBurn calls a layer that has not been named. */
export function defaultLayerName(index: number): string {
  return isToolIndex(index) ? `T${index - 29}` : `C${String(index).padStart(2, "0")}`;
}
