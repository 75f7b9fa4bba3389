import { assertInstallsFromGit } from "./readme.ts";

Deno.test("package builds itself when installed from git as the README says", () => {
  assertInstallsFromGit();
});
