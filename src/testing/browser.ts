import type { Browser } from "playwright-core";
import { findProgram } from "./programs.ts";

/** The browser that `CHROMIUM` names, or one on the PATH. Tests that need it are skipped without. */
export const CHROMIUM: string | undefined = findProgram("CHROMIUM", [
  "chromium",
  "chromium-browser",
  "google-chrome",
]);

export async function withBrowser<T>(
  use: (browser: Browser) => Promise<T>,
  env: Record<string, string> = {},
): Promise<T> {
  const { chromium } = await import("playwright-core");
  const browser = await chromium.launch({
    executablePath: CHROMIUM,
    env: { ...Deno.env.toObject(), ...env },
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-lcd-text",
      "--font-render-hinting=none",
      "--enable-font-subpixel-positioning",
      "--disable-background-networking",
    ],
  });
  try {
    return await use(browser);
  } finally {
    await browser.close();
  }
}

/** Declares a test that gets a browser. */
export function browserTest(
  name: string,
  test: (browser: Browser, context: Deno.TestContext) => Promise<void>,
): void {
  Deno.test({
    name,
    ignore: !CHROMIUM,
    sanitizeOps: false,
    sanitizeResources: false,
    fn: (context) => withBrowser((browser) => test(browser, context)),
  });
}
