// What `npm start` runs: the command, unless npm has kept some of its flags. PowerShell can drop the
// `--` of `npm start --`, and npm then turns each flag into a variable, and passes none on.
import { FLAG_NAMES } from "../src/cli/flags.ts";
import { EXIT } from "../src/cli/failure.ts";
import { complain } from "../src/cli/terminal.ts";

/** People set these for npm itself and its build tools. None of them changes a drawing. */
const ALSO_NPMS = ["jobs", "json"];

const kept = FLAG_NAMES.filter((flag) =>
  !ALSO_NPMS.includes(flag) && Deno.env.has(`npm_config_${flag.replaceAll("-", "_")}`)
);
if (kept.length > 0) {
  complain(
    "error",
    `npm kept ${kept.map((flag) => `--${flag}`).join(", ")} for itself; ` +
      "write `npm start -- ...`, or in PowerShell `npm.cmd start -- ...`",
  );
  Deno.exit(EXIT.usage);
}
await import("../cli.ts");
