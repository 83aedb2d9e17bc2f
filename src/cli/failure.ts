import { ConversionError, type ErrorCode } from "../base/errors.ts";
import { process } from "./builtins.ts";
import { withRemedy } from "./remedies.ts";

/** The exit codes. */
export const EXIT = { usage: 1, read: 2, parse: 3, convert: 4, write: 5 } as const;

const PARSE_CODES: ErrorCode[] = [
  "empty-file",
  "truncated",
  "invalid-xml",
  "not-a-project",
  "invalid-svg",
  "invalid-dxf",
  "invalid-pdf",
  "needs-password",
  "wrong-password",
];
const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EEXIST: "a file stands where a folder is needed",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EBUSY: "another program has it open",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its links form a loop",
};

/** Ends a command, or one file of a batch, with a message and an exit code. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(exitCode: number, message: string) {
    super(message);
    this.exitCode = exitCode;
  }
}

export function usage(message: string): Failure {
  return new Failure(EXIT.usage, message);
}

/** The failure of reading or writing a file. */
export function fileFailure(action: "read" | "write", name: string, error: unknown): Failure {
  if (error instanceof Failure) return error;
  const { code = "", message } = error as { code?: string; message: string };
  return new Failure(EXIT[action], `Cannot ${action} ${name}: ${causeOf(code, name) ?? message}`);
}

function causeOf(code: string, name: string): string | undefined {
  // Windows finds such a name malformed, where other systems find no file.
  if (/[*?]/.test(name) && ["ENOENT", "EINVAL"].includes(code)) return "no file matches it";
  // Windows gives this code as well for a file that a viewer or LightBurn holds.
  if (code === "EPERM" && process.platform === "win32") {
    return `${SYSTEM_CAUSES.EPERM}, or ${SYSTEM_CAUSES.EBUSY}`;
  }
  return SYSTEM_CAUSES[code];
}

/** The failure that anything thrown while converting the file `name` amounts to. */
export function failureOf(error: unknown, name: string, exitCode?: number): Failure {
  if (error instanceof Failure) return error;
  const code = error instanceof ConversionError ? error.code : undefined;
  const { message } = error as Error;
  if (code === "invalid-font") return new Failure(EXIT.read, message);
  const cause = code ? withRemedy(message, code) : `Cannot convert: ${message}`;
  return new Failure(exitCode ?? exitCodeOf(code), `${name}: ${cause}`);
}

function exitCodeOf(code: ErrorCode | undefined): number {
  if (code === "invalid-option") return EXIT.usage;
  return code && PARSE_CODES.includes(code) ? EXIT.parse : EXIT.convert;
}
