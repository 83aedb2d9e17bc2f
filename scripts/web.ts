// Builds the page in dist/ and serves it on loopback.
//
//   deno task web [--port N] [--build-only]
import path from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "./run.ts";
import { buildPage } from "./web/build.ts";
import { serveFolder } from "./web/serve.ts";

const DEFAULT_PORT = 8000;

const { values } = parseArgs({
  args: Deno.args,
  options: { "port": { type: "string" }, "build-only": { type: "boolean" } },
});
const out = path.join(ROOT, "dist");
await buildPage(out);
console.log(`Built ${out}`);
if (!values["build-only"]) console.log(`Serving it at http://127.0.0.1:${serve().addr.port}/`);

function serve(): Deno.HttpServer<Deno.NetAddr> {
  try {
    return serveFolder(out, Number(values.port ?? DEFAULT_PORT));
  } catch (error) {
    if (error instanceof Deno.errors.AddrInUse && !values.port) return serveFolder(out, 0);
    console.error(`Cannot serve on port ${values.port}: ${(error as Error).message}`);
    Deno.exit(1);
  }
}
