// Builds npm/, the package that is released, with dnt. Needs JSR.
// Given a tag, it refuses to build any other version.
import { build, emptyDir } from "@deno/dnt";
import { format, parse } from "@std/semver";
import { finishPackage } from "./lib/finish.ts";
import { npmManifest, writeJson } from "./lib/npm_manifest.ts";
import { readConfig } from "./lib/project.ts";

const config = readConfig();
const version = format(parse(config.version));
const [tag = `v${version}`] = Deno.args;
if (tag !== `v${version}`) {
  throw new Error(
    `Cannot build as the tag must be v${version}: received ${tag}`,
  );
}

// npm checks provenance against this field.
const slug = Deno.env.get("GITHUB_REPOSITORY");
const repository = slug &&
  { type: "git", url: `git+https://github.com/${slug}.git` };

await emptyDir("npm");
await build({
  entryPoints: Object.entries(config.exports)
    .map(([name, path]) => ({ name, path })),
  outDir: "npm",
  shims: {},
  // Even for ES2022, dnt would add these two, and so change the global `Object`
  // and `Error` types for every user. Plain `false` is refused with CommonJS.
  polyfills: { objectHasOwn: false, errorCause: false },
  test: false,
  typeCheck: "both",
  declaration: "inline",
  skipSourceOutput: true, // and so no declaration maps
  compilerOptions: { target: "ES2022", lib: ["ES2022", "DOM"] },
  package: { name: config.name, version },
  async postBuild() {
    writeJson("npm/package.json", { ...npmManifest(config, "."), repository });
    await finishPackage("npm", ".");
  },
});
