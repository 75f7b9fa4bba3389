import { read } from "../base/foreign_value.ts";
import { callable, misuse } from "./misuse.ts";

/** Reads an error's tag. */
export function tagOf(error: unknown): string | undefined {
  return [error, read(error, "_tag"), read(error, "name")]
    .find((tag): tag is string => typeof tag === "string");
}

/** Checks the arguments of `catchTag`, and gives the test for its errors. */
export function tagTest(
  tags: unknown,
  fn: unknown,
): (error: unknown) => boolean {
  const list = [tags].flat();
  callable("catchTag", fn);
  for (const tag of list) {
    if (typeof tag !== "string") misuse("catchTag", "a tag", tag);
  }
  return (error) => list.includes(tagOf(error));
}
