import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Finds a program on `PATH`, or else in one of `folders`. */
export function findProgram(name: string, folders: string[] = []): string {
  const found = [...(Deno.env.get("PATH") ?? "").split(delimiter), ...folders]
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
  if (found) return found;
  throw new Error(`Cannot find ${name}: install it, or put it on PATH`);
}
