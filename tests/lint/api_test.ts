// Without types the rules know the library by name. These tests hold those
// names against the library, so that a new one cannot be forgotten.

import { assertEquals } from "@std/assert";
import turnout from "@turnout/core/lint";
import { methodsOf } from "./linters.ts";

/** Whether `must-use` knows that a call gives one of the four types. */
function isKnown(call: string): boolean {
  const source = `
    import * as core from "@turnout/core";
    ${call}.okOr(1);
    ${call}().okOr(1);
  `;
  return Deno.lint.runPlugin(turnout, "sample.ts", source).length > 0;
}

Deno.test("must-use knows every static that gives one of the four types", () => {
  const unknown = ["Option", "Result", "Task", "Job"]
    .flatMap((type) => [type, `${type}s`])
    .flatMap((owner) => methodsOf(owner).map((name) => `${owner}.${name}`))
    .filter((path) => !isKnown(`core.${path}()`));
  assertEquals(unknown.sort(), [
    "Job.is",
    "Jobs.stream",
    "Option.is",
    "Option.isNone",
    "Option.isSome",
    "Options.areNone",
    "Options.areSome",
    "Options.compact",
    "Result.is",
    "Result.isErr",
    "Result.isOk",
    "Results.partition",
    "Task.deferred",
    "Task.is",
  ]);
});

Deno.test("must-use knows every method that goes on with a chain", () => {
  const values = ["Some(1)", "Ok(1)", "Task.succeed(1)", "Job.succeed(1)"];
  const unknown = values.flatMap((value) =>
    methodsOf(value).filter((name) => !isKnown(`core.${value}.${name}()`))
  );
  assertEquals([...new Set(unknown)].sort(), [
    "catch",
    "equals",
    "expect",
    "into",
    "isErr",
    "isNone",
    "isOk",
    "isOkAnd",
    "isSome",
    "isSomeAnd",
    "match",
    "matchTag",
    "orThrow",
    "peek",
    "then",
    "toJSON",
    "toNullable",
    "toOption",
    "toString",
    "toTuple",
    "toUndefined",
    "unwrap",
    "unwrapErr",
    "unwrapOr",
    "unwrapOrElse",
  ]);
});
