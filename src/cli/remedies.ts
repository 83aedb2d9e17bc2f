// The library's messages name no flags, so the command adds those that help.
import type { ErrorCode } from "../base/errors.ts";
import type { WarningCode } from "../base/warnings.ts";

const REMEDIES: Partial<Record<WarningCode | ErrorCode, string>> = {
  "other-pages": "--page",
  "guessed-unit": "--units",
  "unlikely-size": "--units",
  "no-laser-settings": "--set or --settings-from",
  "needs-password": "--password",
};

export function withRemedy(message: string, code: string | undefined): string {
  const flags = REMEDIES[code as keyof typeof REMEDIES];
  return flags ? `${message} (use ${flags})` : message;
}
