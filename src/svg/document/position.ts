import { splitOutside } from "./css/split.ts";
import { type Rect, toPx } from "./lengths.ts";

const SHARES = new Map([
  ["left", "0%"],
  ["top", "0%"],
  ["center", "50%"],
  ["right", "100%"],
  ["bottom", "100%"],
]);

/** The point of a box that CSS calls `top left`, `10px 50%` or `right 2px bottom 4px`. */
export function positionIn(box: Rect, text: string): [x: number, y: number] {
  const words = splitOutside(text.toLowerCase(), /[\s,]/);
  let [across = ["center"], down = ["center"]] = words.length === 4
    ? [words.slice(0, 2), words.slice(2)]
    : words.map((word) => [word]);
  if (/top|bottom/.test(across[0]!) || /left|right/.test(down[0]!)) [across, down] = [down, across];
  return [box.x + distanceAlong(box.width, across), box.y + distanceAlong(box.height, down)];
}

function distanceAlong(side: number, [word = "", offset]: string[]): number {
  const inwards = (toPx(offset, side) || 0) * (word === "right" || word === "bottom" ? -1 : 1);
  return (toPx(SHARES.get(word) ?? word, side) || 0) + inwards;
}
