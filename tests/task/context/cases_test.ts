import { assertEquals } from "@std/assert";
import * as library from "@turnout/core";
import { CASES, STACK_CASES } from "./cases.mjs";

for (const [name, run] of Object.entries({ ...CASES, ...STACK_CASES })) {
  Deno.test(name, async () => {
    const [found, right] = await run(library);
    assertEquals<unknown>(found, right);
  });
}
