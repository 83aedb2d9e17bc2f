// A <textPath> with `path` or `side`, as a link to a path of its own.
import type { Path } from "../../geometry/drawing.ts";
import { PathBuilder } from "../../geometry/path_builder.ts";
import { segmentsOf } from "../../geometry/segments.ts";
import {
  appendElement,
  linkedElement,
  type SvgDocument,
  type SvgElement,
} from "../../svg/document/element.ts";
import { outlineOf } from "../../svg/document/outline.ts";
import { commandsToPath, readCommands } from "../../svg/document/path_commands.ts";
import { formatPath } from "./node.ts";

export function settleTextPath(document: SvgDocument, textPath: SvgElement): void {
  const { attributes } = textPath;
  const commands = readCommands(attributes.path ?? "");
  if (!commands.length && attributes.side !== "right") return;
  const linked = commands.length ? undefined : linkedElement(document, textPath);
  const path = linked && outlineOf(linked) || commandsToPath(commands);
  const id = `route:${document.elements.length}`;
  const route = appendElement(
    document,
    appendElement(document, document.root, "defs", {}),
    "path",
    {
      id,
      d: formatPath(attributes.side === "right" ? reversed(path) : path),
      transform: linked?.attributes.transform,
    },
  );
  document.byId.set(id, route);
  attributes.href = `#${id}`;
}

function reversed(path: Path): Path {
  const back = new PathBuilder();
  for (const segment of segmentsOf(path).reverse()) {
    const [x = 0, y = 0] = segment.slice(-2);
    const [endX = 0, endY = 0, x2 = 0, y2 = 0, x1 = 0, y1 = 0] = segment;
    if (back.points.at(-2) !== x || back.points.at(-1) !== y) back.moveTo(x, y);
    if (segment.length === 4) back.lineTo(endX, endY);
    else back.curveTo(x1, y1, x2, y2, endX, endY);
  }
  return back;
}
