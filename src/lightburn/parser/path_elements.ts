// The long form of a path, with an element for each vertex and primitive.
import type { XmlElement } from "@std/xml/types";
import { quote } from "../../base/quote.ts";
import { vertexOf } from "./path_lists.ts";
import type { Lbrn2Vec2, PathPrimitiveIR } from "./project.ts";
import { ValueError } from "./value_error.ts";
import { readNumber } from "./values.ts";

/** Reads `<V vx vy c0x c0y c1x c1y/>`, or a generator's `<Vert x y/>`. */
export function readVertexElement({ attributes }: XmlElement): Lbrn2Vec2 {
  const handle = (name: string): number => {
    const text = attributes[name];
    return text === undefined ? NaN : readNumber(name, text);
  };
  return vertexOf(
    readNumber("vx", attributes.vx ?? attributes.x ?? "0"),
    readNumber("vy", attributes.vy ?? attributes.y ?? "0"),
    handle("c0x"),
    handle("c0y"),
    handle("c1x"),
    handle("c1y"),
  );
}

/** Reads `<P T p0 p1/>`. */
export function readPrimitiveElement({ attributes }: XmlElement): PathPrimitiveIR {
  const { T = "", p0, p1 } = attributes;
  const letter = T.trim();
  if (letter !== "L" && letter !== "B") {
    throw new ValueError(`cannot read the primitive type ${quote(T)}: expected L or B`);
  }
  const type = letter === "L" ? "Line" : "Bezier";
  return { type, startIdx: readNumber("p0", p0), endIdx: readNumber("p1", p1) };
}

/** Reads a generator's `<Prim type="0"/>` elements: each is a line on to the next vertex. */
export function readChainedLines(elements: XmlElement[], vertexCount: number): PathPrimitiveIR[] {
  return elements.map(({ attributes: { type = "" } }, i) => {
    if (type !== "0") throw new ValueError(`cannot read the Prim type ${quote(type)}: expected 0`);
    return { type: "Line", startIdx: i, endIdx: i + 1 === vertexCount ? 0 : i + 1 };
  });
}
