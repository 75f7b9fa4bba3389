import { existsSync, readdirSync, realpathSync } from "node:fs";
import { dirname, join } from "node:path";
import { output } from "../../../scripts/lib/process.ts";
import { findProgram } from "./programs.ts";
import { launch, type Server } from "./server.ts";

/** Debian and Ubuntu keep each version's programs here, and off `PATH`. */
const VERSIONS = "/usr/lib/postgresql";

function findBinFolder(): string {
  const folders = (existsSync(VERSIONS) ? readdirSync(VERSIONS) : [])
    .sort((a, b) => Number(b) - Number(a))
    .map((version) => join(VERSIONS, version, "bin"));
  return dirname(realpathSync(findProgram("initdb", folders)));
}

/** PostgreSQL refuses to run as root, so root runs it as nobody. */
function chooseUser() {
  if (Deno.uid() !== 0) return undefined;
  const id = (flag: string) => Number(output(["id", flag, "nobody"]));
  return { uid: id("-u"), gid: id("-g") };
}

/** Starts an empty PostgreSQL, which only those who have its `url` can use. */
export async function startPostgres(): Promise<Server & { url: string }> {
  const bin = findBinFolder();
  const user = chooseUser();
  const folder = Deno.makeTempDirSync({ prefix: "turnout_postgres_" });
  if (user) Deno.chownSync(folder, user.uid, user.gid);
  const password = crypto.randomUUID();
  Deno.writeTextFileSync(join(folder, "password"), password);
  if (user) Deno.chownSync(join(folder, "password"), user.uid, user.gid);

  const { success, stderr } = new Deno.Command(join(bin, "initdb"), {
    args: [
      ...["--pgdata=data", "--no-sync", "--no-locale", "--encoding=UTF8"],
      ...["--username=turnout", "--pwfile=password", "--auth=password"],
    ],
    cwd: folder,
    ...user,
  }).outputSync();
  if (!success) {
    Deno.removeSync(folder, { recursive: true });
    throw new Error(`Cannot run initdb:\n${new TextDecoder().decode(stderr)}`);
  }

  const server = await launch({
    folder,
    user,
    command: (port) => [
      join(bin, "postgres"),
      ...["-D", "data", "-h", "127.0.0.1", "-p", String(port)],
      ...["--unix_socket_directories=", "--fsync=off"],
    ],
    ready: "ready to accept connections",
  });
  const url =
    `postgres://turnout:${password}@127.0.0.1:${server.port}/postgres`;
  return { ...server, url };
}
