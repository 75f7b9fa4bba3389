// Runs the README's own commands, as a newcomer would type them.
import { assertEquals } from "@std/assert";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output } from "../../scripts/lib/process.ts";
import { ROOT } from "../../scripts/lib/project.ts";
import { blocksOf, readPage, spansOf } from "../docs/markdown.ts";
import { createProject, type Project, temporaryFolder } from "./install.ts";
import { lines, TOUR_WITH_FILES } from "./programs.ts";

/** The first command of the README, in a block or a span, that matches. */
export function documented(pattern: RegExp): string {
  const { text } = readPage("README.md");
  const inBlocks = blocksOf(text).filter(({ info }) => info === "sh")
    .flatMap(({ code }) => lines(code.replace(/ *#.*/g, "")));
  const found = [...inBlocks, ...spansOf(text)].find((c) => pattern.test(c));
  if (found) return found;
  throw new Error(`Cannot find a command like ${pattern} in README.md`);
}

/** Gives what a line of shell prints, and throws if it fails. */
export type Shell = (line: string, cwd: string) => string;

/** A shell with these variables, which prefers npm's cache to the network. */
export function shellWith(env: Record<string, string> = {}): Shell {
  const quick = {
    npm_config_prefer_offline: "true",
    npm_config_audit: "false",
  };
  return (line, cwd) =>
    output(["sh", "-c", line], { cwd, env: { ...quick, ...env } });
}

/** Makes a repository of the checkout's files, committed or not. */
export function newCheckout(): string {
  const cwd = join(temporaryFolder(), "turnout");
  const listed = output(["git", "ls-files", "-co", "--exclude-standard"]);
  for (const file of lines(listed)) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(cwd, file));
  }
  const settings = [
    "user.name=test",
    "user.email=test@example.invalid",
    "commit.gpgsign=false",
  ].flatMap((setting) => ["-c", setting]);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Source"]]) {
    output(["git", ...settings, ...args], { cwd });
  }
  return cwd;
}

/** Installs the package by `command` in a new project, and uses it there. */
export function assertInstalls(command: string, shell: Shell): Project {
  const project = createProject({ "package.json": '{ "type": "module" }' });
  shell(command, project.folder);
  project.copy("tests/package/fixtures");
  for (const program of ["node import.mjs", "node require.cjs"]) {
    assertEquals(lines(shell(program, project.folder)), TOUR_WITH_FILES);
  }
  return project;
}

export function assertInstallsFromGit(shell: Shell = shellWith()): void {
  const command = documented(/^npm install .*git\+URL/)
    .replace("URL", pathToFileURL(newCheckout()).href);
  const { folder } = assertInstalls(command, shell);
  const skill = "node_modules/@turnout/core/skills/turnout/SKILL.md";
  assertEquals(existsSync(join(folder, skill)), true);
}
