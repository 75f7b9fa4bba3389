import { assertEquals, assertMatch } from "@std/assert";
import { checkCodemod, checkManifest } from "../checks/manifest.ts";
import { DOCUMENTS } from "../lib/documents.ts";
import { npmManifest } from "../lib/npm_manifest.ts";
import { readConfig, readJson, ROOT } from "../lib/project.ts";
import { sample } from "./sample.ts";

Deno.test("checkManifest names a field that has drifted", () => {
  const project = sample({});
  const derived = npmManifest(readConfig(project.folder), "./dist");
  project.write({ "package.json": JSON.stringify(derived) });
  assertEquals(checkManifest(project.folder), []);

  const drifted = { ...derived, version: "2.0.0" };
  project.write({ "package.json": JSON.stringify(drifted) });
  assertMatch(checkManifest(project.folder).join("\n"), /^"version" [^\n]*$/);
});

Deno.test("checkCodemod names a version that has drifted", () => {
  const check = (version: string) =>
    checkCodemod(
      sample({ "codemod/package.json": JSON.stringify({ version }) }).folder,
    );
  assertEquals(check("1.0.0"), []);
  assertMatch(check("1.0.1").join("\n"), /^"version" in codemod[^\n]*$/);
});

Deno.test("deno.json sends JSR the documents that npm gets", () => {
  const { publish } = readJson<{ publish: { include: string[] } }>(
    ROOT,
    "deno.json",
  );
  assertEquals(DOCUMENTS.filter((file) => !publish.include.includes(file)), []);
});
