/**
 * The command `lbrn2-to-svg`. Run it with `--help` to see what it does.
 *
 * @module
 */

import { run } from "./src/cli/main.ts";

await run(import.meta.url);
