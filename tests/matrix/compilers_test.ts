import { assertGreater, assertStringIncludes, assertThrows } from "@std/assert";
import { listFiles, ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { NODENEXT_FILES, typeCheck } from "../package/programs.ts";
import { installed, project as installedProject } from "./tools.ts";

const project = once(() => {
  installedProject().link("@types/node");
  return installedProject();
});

const RESOLUTIONS = {
  nodenext: { files: NODENEXT_FILES, options: { module: "nodenext" } },
  bundler: {
    files: ["types/consumer.ts"],
    options: { module: "esnext", moduleResolution: "bundler" },
  },
};

const SIGNALS = ["types/signals.ts"];
const LIBRARIES = {
  "ES2022 alone": { files: [], options: {} },
  "the DOM": { files: SIGNALS, options: { lib: ["ES2022", "DOM"] } },
  "@types/node": { files: SIGNALS, options: { types: ["node"] } },
};

for (const version of ["5.4", "6.0", "7"]) {
  const name = `TypeScript ${version}`;
  const tsc = `tests/matrix/node_modules/typescript-${version}`;

  Deno.test(`${name} is that version, and refuses a wrong program`, () => {
    const bin = installed(`typescript-${version}/bin/tsc`);
    assertStringIncludes(project().output("node", bin, "-v"), ` ${version}.`);
    project().write({
      "wrong.ts": 'import { Some } from "@turnout/core"; Some(null);',
    });
    const check = { tsc, files: ["wrong.ts"], options: {} };
    assertThrows(() => typeCheck(project(), check), Error, "wrong.ts(1,44)");
  });

  for (const [resolution, base] of Object.entries(RESOLUTIONS)) {
    for (const [library, extra] of Object.entries(LIBRARIES)) {
      Deno.test(`${name} compiles the declarations under ${resolution} with ${library}`, () => {
        for (const exactOptionalPropertyTypes of [false, true]) {
          typeCheck(project(), {
            tsc,
            files: [...base.files, ...extra.files],
            options: {
              ...base.options,
              ...extra.options,
              exactOptionalPropertyTypes,
            },
          });
        }
      });
    }
  }

  Deno.test(`${name} passes the type tests`, () => {
    const files = listFiles(ROOT, "tests/types")
      .filter((file) => file.endsWith("_test.ts"));
    assertGreater(files.length, 0, "tests/types has no test");
    project().copy("tests/types", "tests/types");
    project().write({
      "deno.d.ts":
        "declare const Deno: { test(name: string, body: () => unknown): void };",
    });
    typeCheck(project(), {
      tsc,
      files: ["deno.d.ts", ...files],
      options: {
        lib: ["ESNext", "DOM"],
        types: ["node"],
        allowImportingTsExtensions: true,
        noImplicitOverride: true,
        skipLibCheck: true, // the declarations are checked above
      },
    });
  });
}
