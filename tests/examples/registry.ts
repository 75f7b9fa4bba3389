// A registry on loopback, as a program: `registry.ts SCRATCH_FOLDER NAME...`.
// Each package has the same versions, and holds only its package.json.
import type { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../../examples/common/serve.ts";

const VERSIONS = ["1.0.0", "2.0.0", "3.0.0"];
const [scratch, ...names] = Deno.args;
const bodies = new Map<string, string | Buffer>();

const { url } = await serve((request, response) => {
  const body = bodies.get(decodeURIComponent(request.url!.slice(1)));
  response.writeHead(body ? 200 : 404, { "Content-Type": "application/json" })
    .end(body);
});

function publish(name: string, version: string) {
  const manifest = JSON.stringify({ name, version });
  writeFileSync(join(scratch, "package/package.json"), manifest);
  const bytes = execFileSync("tar", ["-czf", "-", "-C", scratch, "package"]);
  const path = `${name}/-/${name.split("/").at(-1)}-${version}.tgz`;
  bodies.set(path, bytes);
  const hash = createHash("sha512").update(bytes).digest("base64");
  const dist = { tarball: `${url}/${path}`, integrity: `sha512-${hash}` };
  return { name, version, dist };
}

mkdirSync(join(scratch, "package"));
for (const name of names) {
  const versions = Object.fromEntries(
    VERSIONS.map((v) => [v, publish(name, v)]),
  );
  const tags = { latest: VERSIONS.at(-1) };
  bodies.set(name, JSON.stringify({ name, versions, "dist-tags": tags }));
}
console.log(url);
