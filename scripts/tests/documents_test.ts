import { assertEquals } from "@std/assert";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { createProject } from "../../tests/package/install.ts";
import { addDocuments } from "../lib/documents.ts";
import { listFiles } from "../lib/project.ts";

const SKILL = ["SKILL.md", "references/a.md", "references/more/b.md"];
const newCheckout = () =>
  createProject(
    Object.fromEntries(["README.md", ...SKILL].map((file) => [file, ""])),
  ).folder;

Deno.test("addDocuments puts the whole skill at the top and in skills/", () => {
  const { folder } = createProject();
  addDocuments(newCheckout(), folder);
  assertEquals(listFiles(folder, "."), [
    "./README.md",
    ...SKILL.map((file) => `./${file}`),
    ...SKILL.map((file) => `./skills/turnout/${file}`),
  ]);
});

Deno.test("addDocuments drops a page that has left the checkout", () => {
  const root = newCheckout();
  addDocuments(root, root);
  rmSync(join(root, "references/more"), { recursive: true });
  addDocuments(root, root);
  assertEquals(listFiles(root, "skills"), [
    "skills/turnout/SKILL.md",
    "skills/turnout/references/a.md",
  ]);
});
