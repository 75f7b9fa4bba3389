import { assertEquals } from "@std/assert";
import { rewriteSpecifiers } from "../lib/specifiers.ts";

Deno.test("rewriteSpecifiers rewrites every way to name a module", () => {
  const declarations = (extension: string) => `
    import "./a.${extension}";
    import a, { type B } from './a.${extension}';
    import type * as c from "../c.${extension}";
    import d = require("./d.${extension}");
    export * from "./e.${extension}";
    export * as f from "./f.${extension}";
    export type * as g from "./g.${extension}";
    export type { H } from "./h.ts.${extension}";
    export type I = import("./i.${extension}").I<typeof import("./j.${extension}")>;
    declare module "./k.${extension}" {}`;
  assertEquals(rewriteSpecifiers(declarations("ts")), declarations("js"));
});

Deno.test("rewriteSpecifiers leaves comments, other strings and packages", () => {
  const declarations = `
    /** import "./b.ts"; */
    export type A = "./b.ts";
    export * from "./b.js";
    export * from "library.ts";`;
  assertEquals(rewriteSpecifiers(declarations), declarations);
});
