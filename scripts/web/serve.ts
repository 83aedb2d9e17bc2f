import fs from "node:fs";
import path from "node:path";

const TYPES: Record<string, string> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

/** Serves the files that are in a folder now, and no others, to this machine alone. */
export function serveFolder(folder: string, port: number): Deno.HttpServer<Deno.NetAddr> {
  const files = new Map([["/", path.join(folder, "index.html")]]);
  for (const name of fs.readdirSync(folder, { recursive: true }) as string[]) {
    const file = path.join(folder, name);
    if (fs.statSync(file).isFile()) files.set(`/${name.replaceAll(path.sep, "/")}`, file);
  }
  return Deno.serve({ hostname: "127.0.0.1", port, onListen() {} }, async (request) => {
    const file = files.get(new URL(request.url).pathname);
    if (!file) return new Response("Not found", { status: 404 });
    const type = TYPES[path.extname(file)] ?? "application/octet-stream";
    const headers = { "content-type": type, "cache-control": "no-cache" };
    return new Response(await Deno.readFile(file), { headers });
  });
}
