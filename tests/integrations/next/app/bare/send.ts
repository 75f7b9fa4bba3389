"use server";
import { Ok } from "@turnout/core";

export async function sendBare() {
  // deno-lint-ignore turnout/no-result-to-react -- the mistake under test
  return Ok({ id: await Promise.resolve(1) });
}
