// The part of @std/xml/types that this project uses.

export interface XmlText {
  readonly type: "text" | "cdata" | "comment";
  readonly text: string;
}

export interface XmlElement {
  readonly type: "element";
  readonly name: { readonly raw: string; readonly local: string };
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: ReadonlyArray<XmlNode>;
}

export type XmlNode = XmlElement | XmlText;

export interface XmlDocument {
  readonly root: XmlElement;
}

export interface ParseOptions {
  readonly ignoreWhitespace?: boolean;
  readonly ignoreComments?: boolean;
  readonly disallowDoctype?: boolean;
  readonly maxDepth?: number;
}

export class XmlSyntaxError extends SyntaxError {
  override readonly name = "XmlSyntaxError";
  readonly line: number;
  readonly column: number;

  constructor(message: string, { line, column }: { line: number; column: number }) {
    super(`${message} at line ${line}, column ${column}`);
    this.line = line;
    this.column = column;
  }
}
