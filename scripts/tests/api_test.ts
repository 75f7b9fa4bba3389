import { assertEquals } from "@std/assert";
import { checkApi, updateApi } from "../checks/api.ts";
import { sample } from "./sample.ts";

Deno.test("checkApi sees every change of the API, and no other change", () => {
  const project = sample({
    "scripts/api_snapshot.txt": "",
    "src/a.ts": `import type { Input } from "./b.ts";
      export * as space from "./c.ts";
      /** Old words. */
      export function kept(input: Input): number { return 1; }
      export function narrowed(a: string | number): void {}
      export const removed = 1;`,
    "src/b.ts": "export interface Input { a?: 1 }; export const inner = 1;",
    "src/c.ts": "export const member: 1 = 1;",
  });
  updateApi(project.folder);

  project.write({
    "src/a.ts": `import type { Input } from "./b.ts";
      export * as space from "./c.ts";
      /** New words. */
      export function kept(input: Input): number { return 2; }
      export function narrowed(a: string): void {}
      export const added = 1;`,
    "src/b.ts": "export interface Input { a: 1 }; export const inner = 2;",
    "src/c.ts": "export const member: 2 = 2;",
  });
  assertEquals(checkApi(project.folder), [
    "Changed @sample/core: narrowed",
    "Removed @sample/core: removed",
    "Changed @sample/core: space.member",
    "Changed Not exported: Input",
    "Added @sample/core: added",
  ]);
});
