/** Why a conversion was refused. The codes are stable; the messages are not. */
export type ErrorCode =
  | "empty-file"
  | "truncated"
  | "invalid-xml"
  | "not-a-project"
  | "invalid-svg"
  | "invalid-font"
  | "invalid-option"
  | "no-size"
  | "not-initialized"
  | "limit"
  | "invalid-dxf"
  | "invalid-pdf"
  | "needs-password"
  | "wrong-password";

/**
 * The one error that the library throws for input it cannot use.
 *
 * @example
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { ConversionError, parseLbrn2 } from "@lbrn2/lbrn2-to-svg";
 *
 * assertEquals(assertThrows(() => parseLbrn2(""), ConversionError).code, "empty-file");
 * ```
 */
export class ConversionError extends Error {
  /** Always `"ConversionError"`. */
  override readonly name = "ConversionError";
  /** What kind of refusal this is. */
  readonly code: ErrorCode;
  /** The line in the input, from 1, where there is one. */
  readonly line: number | undefined;
  /** The column in the input, from 1, where there is one. */
  readonly column: number | undefined;

  /** Makes an error. The message says what could not be done, with which value, and why. */
  constructor(
    code: ErrorCode,
    message: string,
    details: { line?: number; column?: number; cause?: unknown } = {},
  ) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.line = details.line;
    this.column = details.column;
  }
}
