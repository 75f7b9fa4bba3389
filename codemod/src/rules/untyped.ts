// A call on a value of type `any`, which only its looks can show to be neverthrow's.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { has } from "../syntax/types.ts";

/** Whether every argument that should be a callback may be one. */
export function mayTakeCallbacks(
  { types }: Source,
  call: ts.CallExpression,
  name: string,
): boolean {
  return /Unwrap/.test(name) ||
    call.arguments.every((argument) =>
      has(types.of(argument), ts.TypeFlags.Any) ||
      types.signaturesOf(argument).length > 0
    );
}

/** The report for a call that was left. `isMechanical` if `--untyped` would rewrite it. */
export function untypedReason(name: string, isMechanical: boolean): string {
  const form = name === "match" ? " as match({ Ok, Err })" : "";
  const how = isMechanical ? ", or run again with --untyped" : " by hand";
  return `The type of what ${name} is called on is not known. If it is a neverthrow value, rewrite this${form}${how}`;
}
