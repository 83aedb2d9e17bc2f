import type { XmlElement } from "@std/xml/types";
import { decodeText } from "../../base/decode_text.ts";
import { ConversionError } from "../../base/errors.ts";
import { checkLimit, LIMITS } from "../../base/limits.ts";
import { quote } from "../../base/quote.ts";
import { GUESSED_ENCODING, type Warning, type WarningHandler } from "../../base/warnings.ts";
import { childOf, textOf } from "../../base/xml.ts";
import { readCutSetting } from "./cut_setting.ts";
import type { Lbrn2Project, LightBurnProjectFile } from "./project.ts";
import { rootParts } from "./root_parts.ts";
import { ShapeReader } from "./shapes.ts";
import { readSwitch, toLoneNumber } from "./values.ts";

/**
 * Reads a LightBurn project, `.lbrn2` or `.lbrn`. Bytes may be UTF-8, UTF-16 or in a code page.
 *
 * A broken shape does not throw: it comes back as `Unreadable`, and drawing warns of it.
 *
 * @throws {ConversionError} If the input is no project, is not well-formed or is past a limit.
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * const { LightBurnProject } = parseLbrn2(await Deno.readFile("testdata/mirror_x.lbrn2"));
 * assertEquals(LightBurnProject.MirrorX, true);
 * assertEquals(LightBurnProject.Shape[0]?.Type, "Path");
 * ```
 */
export function parseLbrn2(input: string | Uint8Array): LightBurnProjectFile {
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new TypeError("Cannot read the project: expected a string or a Uint8Array");
  }
  checkLimit(input.length, LIMITS.fileBytes, "bytes in a project");
  const warnings: Warning[] = [];
  const warn: WarningHandler = (warning) => warnings.push(warning);
  const { text, guessed } = typeof input === "string"
    ? { text: input, guessed: false }
    : decodeText(input, "</LightBurnProject>");
  if (guessed) warn({ ...GUESSED_ENCODING });
  const shapes = new ShapeReader();
  let project: Lbrn2Project | undefined;
  for (const part of rootParts(text, warn)) {
    readChildren(part, project ??= projectOf(part), shapes, warn);
  }
  shapes.finish();
  return { LightBurnProject: project!, ...warnings.length ? { warnings } : {} };
}

function projectOf(root: XmlElement): Lbrn2Project {
  const { AppVersion = "", FormatVersion = "", DeviceName, MaterialHeight = "" } = root.attributes;
  const { CurrentPage = "", Page0Name } = root.attributes;
  const project: Lbrn2Project = {
    AppVersion,
    FormatVersion,
    MirrorX: readMirror(root, "MirrorX"),
    MirrorY: readMirror(root, "MirrorY"),
    CutSetting: [],
    Shape: [],
  };
  if (DeviceName !== undefined) project.DeviceName = DeviceName;
  const height = toLoneNumber(MaterialHeight);
  if (!Number.isNaN(height)) project.MaterialHeight = height;
  const page = toLoneNumber(CurrentPage);
  if (!Number.isNaN(page)) project.CurrentPage = page;
  if (Page0Name !== undefined) project.Page0Name = Page0Name;
  return project;
}

function readChildren(
  root: XmlElement,
  project: Lbrn2Project,
  shapes: ShapeReader,
  warn: WarningHandler,
): void {
  for (const node of root.children) {
    if (node.type !== "element") continue;
    const name = node.name.raw;
    if (name === "Shape") project.Shape.push(shapes.read(node));
    else if (name === "CutSetting" || name === "CutSetting_Img") {
      project.CutSetting.push(readCutSetting(node, project.CutSetting.length + 1, warn));
    } else if (name === "Notes") project.Notes = node.attributes.Notes ?? textOf(node);
    else if (name === "Thumbnail") project.Thumbnail = node.attributes.Source ?? "";
    else if (holdsShapes(node)) {
      const message = `The shapes inside the unknown element ${quote(name)} are not drawn`;
      warn({ code: "unsupported-feature", message });
    }
  }
}

/** A wrong guess here would mirror the whole drawing, so a bad value fails the file. */
function readMirror(root: XmlElement, name: string): boolean {
  try {
    return readSwitch(name, root.attributes[name] ?? "");
  } catch (error) {
    throw new ConversionError(
      "invalid-xml",
      `Cannot read the project: ${(error as Error).message}`,
    );
  }
}

function holdsShapes(element: XmlElement): boolean {
  return childOf(element, "Shape") !== undefined ||
    element.children.some((node) => node.type === "element" && holdsShapes(node));
}
