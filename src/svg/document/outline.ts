import type { Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { toPath } from "../../geometry/primitives.ts";
import { type SvgElement, valueOf } from "./element.ts";
import { lengthOn, numbersIn } from "./lengths.ts";
import { commandsToPath, readCommands } from "./path_commands.ts";

/** The outline of a basic shape or path, before its transform; the box of a picture. */
export function outlineOf(element: SvgElement): Path | undefined {
  const length = (name: string): number => lengthOn(element, name);
  switch (element.name) {
    case "path":
      return commandsToPath(readCommands(valueOf(element, "d") ?? ""));
    case "circle":
    case "ellipse": {
      const rx = length(element.name === "circle" ? "r" : "rx");
      const ry = element.name === "circle" ? rx : length("ry");
      return toPath({
        kind: "ellipse",
        cx: length("cx"),
        cy: length("cy"),
        rx: rx || ry,
        ry: ry || rx,
      });
    }
    case "rect":
    case "foreignObject":
    case "image": {
      const width = length("width"), height = length("height");
      const rx = Math.min(length("rx") || length("ry"), width / 2);
      const ry = Math.min(length("ry") || length("rx"), height / 2);
      return toPath({ kind: "rect", x: length("x"), y: length("y"), width, height, rx, ry });
    }
    case "line":
      return { verbs: ["M", "L"], points: ["x1", "y1", "x2", "y2"].map(length) };
    case "polygon":
    case "polyline": {
      const points = numbersIn(element.attributes.points), path = new PathBuilder();
      if (points.length < 2) return;
      path.polygon(points.slice(0, points.length & ~1));
      if (element.name === "polyline") path.verbs.pop();
      return path;
    }
  }
}
