// As much of JSR as `deno publish` and an import of `jsr:` need. Point `JSR_URL` at it.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { filesUnder } from "../../src/testing/folder.ts";
import { run } from "../run.ts";

const API = /^\/api\/scopes\/([\w-]+)\/packages\/([\w-]+)(?:\/versions\/(\d+\.\d+\.\d+))?$/;

/**
 * Serves a registry to this machine alone. A package that is published to it is unpacked into
 * `folder`, as `@scope/name/version/`.
 */
export function serveJsr(folder: string): Deno.HttpServer<Deno.NetAddr> {
  const served = new Map<string, Uint8Array<ArrayBuffer> | string>();

  function publish(name: string, version: string, tarball: Uint8Array): void {
    const unpacked = path.join(folder, name, version);
    fs.mkdirSync(unpacked, { recursive: true });
    fs.writeFileSync(`${unpacked}.tgz`, tarball);
    run("tar", ["-xzf", `../${version}.tgz`], unpacked);
    const manifest: Record<string, unknown> = {};
    for (const file of filesUnder(unpacked)) {
      const bytes = fs.readFileSync(path.join(unpacked, file));
      const checksum = `sha256-${createHash("sha256").update(bytes).digest("hex")}`;
      manifest[`/${file}`] = { size: bytes.length, checksum };
      served.set(`/${name}/${version}/${file}`, bytes);
    }
    const { exports } = JSON.parse(fs.readFileSync(path.join(unpacked, "deno.json"), "utf8"));
    served.set(`/${name}/${version}_meta.json`, JSON.stringify({ manifest, exports }));
    served.set(`/${name}/meta.json`, JSON.stringify({ versions: { [version]: {} } }));
  }

  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname } = new URL(request.url);
    if (served.has(pathname)) return new Response(served.get(pathname));
    const [, scope, name, version] = API.exec(pathname) ?? [];
    if (version && request.method === "POST") {
      publish(`@${scope}/${name}`, version, await request.bytes());
      return Response.json({ id: "1", status: "success", error: null });
    }
    // Every package exists, and no version does until it is published.
    if (name && !version) return Response.json({ scope, name });
    return Response.json({ code: "notFound", message: "Not found" }, { status: 404 });
  });
}
