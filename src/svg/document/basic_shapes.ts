// CSS's `circle()`, `inset()` and the like, as `clip-path` and `offset-path` take them.
import type { Path } from "../../geometry/drawing.ts";
import { IDENTITY } from "../../geometry/matrix.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { callOf } from "./css/calls.ts";
import { fourSides } from "./css/shorthands.ts";
import { splitOutside } from "./css/split.ts";
import { type Rect, toPx } from "./lengths.ts";
import { commandsToPath, readCommands } from "./path_commands.ts";
import { positionIn } from "./position.ts";

type Length = (text: string | undefined, whole: number) => number;

/** The outline of a shape function within its box, or nothing if it cannot be read. */
export function basicShapeIn(box: Rect, text: string, emPx: number): Path | undefined {
  const { name = "", inner = "" } = callOf(text) ?? {};
  const length: Length = (word, whole) => toPx(word, whole, emPx);
  const rest = inner.replace(/^(?:nonzero|evenodd)\s*,/, "");
  const local = { ...box, x: 0, y: 0 };
  let shape: Path | undefined;
  if (name === "circle" || name === "ellipse") shape = ellipseIn(local, name, inner, length);
  else if (/^(?:inset|rect|xywh)$/.test(name)) shape = rectangleIn(local, name, inner, length);
  else if (name === "polygon") shape = polygonIn(local, rest, length);
  else if (name === "path") shape = commandsToPath(readCommands(`path(${rest})`));
  if (!shape || !shape.points.every(Number.isFinite)) return;
  const path = new PathBuilder();
  path.append(shape, { ...IDENTITY, e: box.x, f: box.y });
  return path;
}

function ellipseIn(box: Rect, name: string, inner: string, length: Length): Path | undefined {
  const [radii = "", centre = "center"] = inner.split(/(?:^|\s)at\s/);
  const [x, y] = positionIn(box, centre);
  const across = [x, box.width - x].map(Math.abs);
  const down = [y, box.height - y].map(Math.abs);
  const radius = (word = "closest-side", sides: number[], whole: number): number => {
    if (word === "closest-side") return Math.min(...sides);
    return word === "farthest-side" ? Math.max(...sides) : length(word, whole);
  };
  const [first, second] = splitOutside(radii, /\s/);
  const rx = name === "circle"
    ? radius(first, [...across, ...down], Math.hypot(box.width, box.height) / Math.SQRT2)
    : radius(first, across, box.width);
  const ry = name === "circle" ? rx : radius(second, down, box.height);
  if (!(rx >= 0 && ry >= 0)) return;
  const halfTo = (endX: number): number[] => [rx, ry, 0, 0, 1, endX, y];
  return commandsToPath([
    ["M", [x + rx, y]],
    ["A", halfTo(x - rx)],
    ["A", halfTo(x + rx)],
    ["Z", []],
  ]);
}

function rectangleIn({ width, height }: Rect, name: string, inner: string, length: Length): Path {
  const [edges = "", corners = "0"] = inner.split(/\sround\s/);
  const words = fourSides(edges);
  const wholes = name === "xywh" ? [width, height] : [height, width];
  const automatic = [0, width, height, 0];
  const [a = 0, b = 0, c = 0, d = 0] = words.map((word, i) =>
    word === "auto" ? automatic[i]! : length(word, wholes[i % 2]!)
  );
  const byName = {
    inset: [d, a, width - b, height - c],
    rect: [d, a, b, c],
    xywh: [a, b, a + c, b + d],
  };
  const [left = 0, top = 0, farX = 0, farY = 0] = byName[name as keyof typeof byName];
  const [across = "0", down = across] = splitOutside(corners, /\//);
  return roundedRectangle(
    { x: left, y: top, width: Math.max(0, farX - left), height: Math.max(0, farY - top) },
    fourSides(across).map((word) => length(word, width)),
    fourSides(down).map((word) => length(word, height)),
  );
}

/** The radii go clockwise from the top left, and shrink together until they fit. */
function roundedRectangle({ x, y, width, height }: Rect, across: number[], down: number[]): Path {
  const widest = Math.max(across[0]! + across[1]!, across[2]! + across[3]!);
  const tallest = Math.max(down[0]! + down[3]!, down[1]! + down[2]!);
  const fit = Math.min(1, widest ? width / widest : 1, tallest ? height / tallest : 1);
  const rx = (corner: number): number => across[corner]! * fit;
  const ry = (corner: number): number => down[corner]! * fit;
  const arc = (
    corner: number,
    ...to: number[]
  ): number[] => [rx(corner), ry(corner), 0, 0, 1, ...to];
  const right = x + width;
  const bottom = y + height;
  return commandsToPath([
    ["M", [x + rx(0), y]],
    ["H", [right - rx(1)]],
    ["A", arc(1, right, y + ry(1))],
    ["V", [bottom - ry(2)]],
    ["A", arc(2, right - rx(2), bottom)],
    ["H", [x + rx(3)]],
    ["A", arc(3, x, bottom - ry(3))],
    ["V", [y + ry(0)]],
    ["A", arc(0, x + rx(0), y)],
    ["Z", []],
  ]);
}

function polygonIn({ width, height }: Rect, inner: string, length: Length): Path {
  const path = new PathBuilder();
  path.polygon(
    splitOutside(inner, /,/).flatMap((corner) => {
      const [x, y] = splitOutside(corner, /\s/);
      return [length(x, width), length(y, height)];
    }),
  );
  return path;
}
