import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The top folder of the checkout. */
export const ROOT: string = resolve(import.meta.dirname!, "../..");

/** The parts of deno.json that scripts read. */
export interface Config {
  name: string;
  version: string;
  description: string;
  keywords: string[];
  license: string;
  exports: Record<string, string>;
  tasks: Record<string, string>;
}

/** Reads a JSON file whose shape the caller knows. */
export function readJson<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(...path), "utf8"));
}

/** Reads deno.json, the one source of name, version, entries and tasks. */
export function readConfig(root: string = ROOT): Config {
  return readJson(root, "deno.json");
}

/** Lists the files under a folder, relative to `root`, without dependencies. */
export function listFiles(root: string, folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules")
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? listFiles(root, path) : [path];
    })
    .sort();
}

/** Lists the modules that ship. */
export function listSources(root: string): string[] {
  return ["mod.ts", ...listFiles(root, "src").filter((f) => f.endsWith(".ts"))];
}
