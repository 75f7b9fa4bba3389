import { createProject, type Project } from "../../tests/package/install.ts";

/** Makes a small package for a check to judge. */
export function sample(files: Record<string, string>): Project {
  const config = {
    name: "@sample/core",
    version: "1.0.0",
    exports: { ".": "./mod.ts" },
  };
  return createProject({
    "deno.json": JSON.stringify(config),
    "mod.ts": 'export * from "./src/a.ts";',
    ...files,
  });
}
