// The part of saxes that parse.ts uses. Its own types do not compile in today's TypeScript.

interface Events {
  error: Error;
  doctype: string;
  opentag: { name: string; attributes: Record<string, string>; isSelfClosing: boolean };
  closetag: unknown;
  text: string;
  cdata: string;
  comment: string;
}

export class SaxesParser {
  constructor(options: { position: boolean; xmlns: false });
  line: number;
  column: number;
  on<Name extends keyof Events>(name: Name, handler: (event: Events[Name]) => unknown): void;
  write(text: string): this;
  close(): this;
}
