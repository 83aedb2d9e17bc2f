import type { XmlElement } from "@std/xml/types";
import { IDENTITY, invert, type Matrix, multiply } from "../../geometry/matrix.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { childOf, childrenNamed, elementsOf, textOf } from "../../base/xml.ts";
import type {
  Lbrn2Bitmap,
  Lbrn2Group,
  Lbrn2Path,
  Lbrn2QrCode,
  Lbrn2Shape,
  Lbrn2ShapeBase,
  Lbrn2TextStyle,
  Lbrn2Unreadable,
} from "./project.ts";
import { toNumber } from "./scanner.ts";
import { SharedLists } from "./shared_lists.ts";
import { unreadParts } from "./unread.ts";
import { ValueError } from "./value_error.ts";
import {
  type Attributes,
  copyAttributes,
  readNumber,
  readSwitch,
  readTabs,
  readXForm,
} from "./values.ts";

const JOB_NUMBERS = ["CutOrder", "PowerScale"] as const;
const LIST_IDS = ["VertID", "PrimID"] as const;
const TEXT_NUMBERS = ["LS", "LnS", "Ah", "Av", "MaxWidth", "Eval"] as const;
const TEXT_SWITCHES = ["Bold", "Italic", "ForceCase", "Weld"] as const;
const BITMAP_NUMBERS = [
  "Gamma",
  "Contrast",
  "Brightness",
  "EnhanceAmount",
  "EnhanceRadius",
  "EnhanceDenoise",
] as const;

/** Reads one project's shapes, in their order. A broken shape costs only itself. */
export class ShapeReader {
  readonly #lists = new SharedLists();
  readonly #pictures = new Map<string, string>();

  /** `world` is the matrix of the groups around the shape, of which there are `depth`. */
  read(element: XmlElement, world: Matrix = IDENTITY, depth = 0): Lbrn2Shape {
    try {
      return this.#read(element, world, depth);
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      return { ...unreadable(element.attributes), Problem: error.message };
    }
  }

  /** Comes after the last shape. */
  finish(): void {
    this.#lists.separate();
  }

  #read(element: XmlElement, world: Matrix, depth: number): Lbrn2Shape {
    const { attributes } = element;
    const type = attributes.Type?.trim();
    // What later shapes may borrow is read first, so that a fault in this shape does not cost them.
    const outline = type === "Text" ? outlineOf(element) : undefined;
    const path = type === "Path" || outline ? this.#readPath(outline ?? element) : undefined;
    const Data = type === "Bitmap" ? this.#readPicture(attributes) : "";
    const XFormVal = xFormText(outline ?? element);
    let XForm: Matrix;
    try {
      XForm = XFormVal === undefined ? { ...IDENTITY } : readXForm(XFormVal);
    } catch (error) {
      if (type === "Group") this.#readChildren(element, world, depth);
      throw error;
    }
    const CutIndex = readNumber(
      "CutIndex",
      attributes.CutIndex ?? outline?.attributes.CutIndex ?? "0",
    );
    const base = { CutIndex, XFormVal: XFormVal ?? "1 0 0 1 0 0", XForm };

    const shape = path ? Object.assign(path, base) : type === "Group"
      ? {
        Type: type,
        ...base,
        Children: this.#readChildren(element, multiply(world, XForm), depth),
      }
      : readSimpleShape(type, attributes, base, Data);
    if (path && outline) {
      path.Text = readTextStyle(attributes, "0");
      path.XForm = XFormVal === undefined ? ownXForm(element) : relativeTo(world, XForm);
    }
    readExtras(element, shape as Lbrn2Shape, outline !== undefined);
    if (type === "Group" && depth === 0) readPage(attributes, shape as Lbrn2Group);
    return shape as Lbrn2Shape;
  }

  #readChildren(group: XmlElement, world: Matrix, depth: number): Lbrn2Shape[] {
    checkLimit(depth + 1, LIMITS.groupDepth, "groups inside one another");
    return childrenNamed(childOf(group, "Children") ?? group, "Shape").map((child) =>
      this.read(child, world, depth + 1)
    );
  }

  #readPath(element: XmlElement): Lbrn2Path {
    const path: Lbrn2Path = { Type: "Path", CutIndex: 0, XFormVal: "", VertList: "", PrimList: "" };
    copyAttributes(path, element.attributes, LIST_IDS, readNumber);
    this.#lists.read(element, path);
    return path;
  }

  #readPicture({ Data, SourceHash }: Attributes): string {
    if (SourceHash === undefined) return Data ?? "";
    if (Data) this.#pictures.set(SourceHash.trim(), Data);
    return this.#pictures.get(SourceHash.trim()) ?? "";
  }
}

function readSimpleShape(
  type: string | undefined,
  attributes: Attributes,
  { CutIndex, XFormVal, XForm }: Omit<Lbrn2ShapeBase, "Type">,
  Data: string,
): Lbrn2Shape {
  if (type === "Text") {
    return { Type: type, CutIndex, XFormVal, XForm, ...readTextStyle(attributes) };
  }
  if (type === "Ellipse" || type === "Polygon" || type === "Star") {
    const Rx = readNumber("Rx", attributes.Rx), Ry = readNumber("Ry", attributes.Ry);
    if (type === "Ellipse") return { Type: type, CutIndex, XFormVal, XForm, Rx, Ry };
    const N = readNumber("N", attributes.N);
    if (type === "Polygon") return { Type: type, CutIndex, XFormVal, XForm, Rx, Ry, N };
    const Ra = readNumber("Ra", attributes.Ra);
    const Bu = readNumber("Bu", attributes.Bu || "0");
    return { Type: type, CutIndex, XFormVal, XForm, Rx, Ry, N, Ra, Bu };
  }
  if (type !== "Rect" && type !== "Bitmap" && type !== "QrCode") return unreadable(attributes);
  const W = readNumber("W", attributes.W), H = readNumber("H", attributes.H);
  if (type === "Rect") {
    const Cr = readNumber("Cr", attributes.Cr || "0");
    return { Type: type, CutIndex, XFormVal, XForm, W, H, Cr };
  }
  if (type === "QrCode") {
    const Content = attributes.Content ?? "";
    const code: Lbrn2QrCode = { Type: type, CutIndex, XFormVal, XForm, W, H, Content };
    copyAttributes(code, attributes, ["ErrorCorrection", "Eval"], readNumber);
    return code;
  }
  const bitmap: Lbrn2Bitmap = { Type: type, CutIndex, XFormVal, XForm, W, H, Data };
  copyAttributes(bitmap, attributes, BITMAP_NUMBERS, readNumber);
  if (attributes.File !== undefined) bitmap.File = attributes.File;
  const hash = toNumber(attributes.SourceHash ?? "");
  if (!Number.isNaN(hash)) bitmap.SourceHash = hash;
  return bitmap;
}

function readTextStyle(attributes: Attributes, defaultSize?: string): Lbrn2TextStyle {
  const { Str = "", Font = "", H = defaultSize } = attributes;
  const style: Lbrn2TextStyle = { Str, Font, H: readNumber("H", H) };
  copyAttributes(style, attributes, TEXT_NUMBERS, readNumber);
  copyAttributes(style, attributes, TEXT_SWITCHES, readSwitch);
  return style;
}

function readExtras(element: XmlElement, shape: Lbrn2Shape, hasOutline: boolean): void {
  copyAttributes(shape, element.attributes, JOB_NUMBERS, readNumber);
  const tabs = childOf(element, "Tabs");
  if (tabs) shape.Tabs = readTabs(textOf(tabs));
  // A stored outline already shows whatever else was done to its text.
  const unread = hasOutline ? undefined : unreadParts(element);
  if (unread) shape.Unread = unread;
}

/** Only in the root is a group known to be a page. Any other `SubType` stays unread. */
function readPage({ SubType, Name }: Attributes, group: Lbrn2Group): void {
  if (SubType?.trim() !== "Page") return;
  group.SubType = "Page";
  if (Name !== undefined) group.Name = Name;
  group.Unread = group.Unread?.filter((name) => name !== "SubType");
  if (!group.Unread?.length) delete group.Unread;
}

function unreadable({ Type = "", CutIndex = "" }: Attributes): Lbrn2Unreadable {
  return { Type: "Unreadable", CutIndex: toNumber(CutIndex) || 0, XFormVal: "", StatedType: Type };
}

/** A text's `<BackupPath>`, or the path that generators wrap in it, unless it is empty. */
function outlineOf(text: XmlElement): XmlElement | undefined {
  const backup = childOf(text, "BackupPath");
  if (!backup || elementsOf(backup).length === 0 && !textOf(backup).trim()) return;
  return childOf(backup, "Shape") ?? backup;
}

function xFormText(element: XmlElement): string | undefined {
  const xForm = childOf(element, "XForm");
  return xForm && textOf(xForm);
}

function ownXForm(element: XmlElement): Matrix {
  return readXForm(xFormText(element) ?? "1 0 0 1 0 0");
}

/**
 * An outline's stored matrix already holds its groups'. Taking theirs out makes it a path like any
 * other, which follows its group when a caller moves that.
 */
function relativeTo(world: Matrix, stored: Matrix): Matrix {
  const { a, b, c, d, e, f } = multiply(invert(world), stored);
  if (!Number.isFinite(a + b + c + d + e + f)) {
    throw new ValueError("its group's XForm flattens it to a line");
  }
  // JSON has no negative zero.
  return { a: a + 0, b: b + 0, c: c + 0, d: d + 0, e: e + 0, f: f + 0 };
}
