import type { XmlElement } from "@std/xml/types";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { childOf, childrenNamed, elementsOf, textOf } from "../../base/xml.ts";
import { readChainedLines, readPrimitiveElement, readVertexElement } from "./path_elements.ts";
import { linesThrough, type Primitives, readPrimList, readVertList } from "./path_lists.ts";
import type { Lbrn2Path, Lbrn2Vec2 } from "./project.ts";
import { ValueError } from "./value_error.ts";

/** A list with its text, or the reason why it cannot be had. */
type Entry<List> = { text: string; list: List } | ValueError;

const POINTS = "points, with shared lists counted at each use";

/** Reads each path's two lists, from the path itself or from an earlier one with the same ID. */
export class SharedLists {
  readonly #vertices = new Map<number, Entry<Lbrn2Vec2[]>>();
  readonly #primitives = new Map<number, Entry<Primitives>>();
  readonly #vertexBorrowers: Lbrn2Path[] = [];
  readonly #primitiveBorrowers: Lbrn2Path[] = [];
  #points = 0;

  /** Fills in the lists of `path`, whose IDs are set. */
  read(element: XmlElement, path: Lbrn2Path): void {
    // Both are noted before either can fail, since later shapes may need just one of them.
    const ownVertices = attempt(() => verticesOf(element));
    const count = ownVertices && !(ownVertices instanceof ValueError) ? ownVertices.list.length : 0;
    const ownPrimitives = attempt(() => primitivesOf(element, count));
    if (ownVertices && path.VertID !== undefined) this.#vertices.set(path.VertID, ownVertices);
    if (ownPrimitives && path.PrimID !== undefined) {
      this.#primitives.set(path.PrimID, ownPrimitives);
    }

    const vertices = ownVertices ?? borrow(this.#vertices, "Vert", path.VertID);
    if (vertices instanceof ValueError) throw vertices;
    const primitives = ownPrimitives ?? borrow(this.#primitives, "Prim", path.PrimID);
    if (primitives instanceof ValueError) throw primitives;
    const { list } = primitives;
    this.#points += Math.max(vertices.list.length, typeof list === "string" ? 0 : list.length);
    checkLimit(this.#points, LIMITS.points, POINTS);

    path.VertList = vertices.text;
    path.PrimList = primitives.text;
    path.parsedVerts = vertices.list;
    path.parsedPrimitives = typeof list === "string"
      ? linesThrough(vertices.list.length, list === "LineClosed")
      : list;
    if (!ownVertices) this.#vertexBorrowers.push(path);
    if (!ownPrimitives && typeof list !== "string") this.#primitiveBorrowers.push(path);
  }

  /**
   * Gives each path that borrowed a list its own copy, so that editing one shape moves no other.
   * It waits for the end, when the copies are known to be within the limit.
   */
  separate(): void {
    for (const path of this.#vertexBorrowers) {
      path.parsedVerts = path.parsedVerts!.map((vertex) => ({ ...vertex }));
    }
    for (const path of this.#primitiveBorrowers) {
      path.parsedPrimitives = path.parsedPrimitives!.map((primitive) => ({ ...primitive }));
    }
  }
}

function attempt<List>(read: () => Entry<List> | undefined): Entry<List> | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof ValueError) return error;
    throw error;
  }
}

function borrow<List>(lists: Map<number, Entry<List>>, kind: string, id?: number): Entry<List> {
  if (id === undefined) return new ValueError(`it has no ${kind}List`);
  const entry = lists.get(id);
  if (entry instanceof ValueError) return new ValueError(`the list of ${kind}ID ${id} is broken`);
  return entry ?? new ValueError(`no earlier shape has the list of ${kind}ID ${id}`);
}

/** Refuses an overlong list by its letters, before its items take up memory. */
function listText(list: XmlElement, letters: string[]): string {
  const text = textOf(list);
  if (text.length < LIMITS.points * "V0 0".length) return text;
  let count = 0;
  for (const letter of letters) {
    for (let at = text.indexOf(letter); at >= 0; at = text.indexOf(letter, at + 1)) count++;
  }
  checkLimit(count, LIMITS.points, POINTS);
  return text;
}

function verticesOf(element: XmlElement): Entry<Lbrn2Vec2[]> | undefined {
  const list = childOf(element, "VertList");
  const elements = list ? elementsOf(list) : childrenNamed(element, "V");
  if (elements.length) return { text: "", list: elements.map(readVertexElement) };
  if (!list) return;
  const text = listText(list, ["V"]);
  return { text, list: readVertList(text) };
}

function primitivesOf(element: XmlElement, vertexCount: number): Entry<Primitives> | undefined {
  const list = childOf(element, "PrimList");
  const elements = list ? elementsOf(list) : childrenNamed(element, "P");
  if (elements[0]?.name.raw === "Prim") {
    return { text: "", list: readChainedLines(elements, vertexCount) };
  }
  if (elements.length) return { text: "", list: elements.map(readPrimitiveElement) };
  if (!list) return;
  const text = listText(list, ["L", "B"]);
  return { text, list: readPrimList(text) };
}
