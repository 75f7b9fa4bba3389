import { brandOf } from "./brand.ts";
import { isError } from "./foreign_value.ts";

/** Sums up any value in one short line, for messages. Never throws. */
export function describe(value: unknown): string {
  const seen = new Set<unknown>();
  let text: string;
  try {
    text = !brandOf(value) &&
        /Object]|Array]|String]/.test({}.toString.call(value))
      ? JSON.stringify(
        value,
        (_, part) =>
          typeof part === "bigint"
            ? `${part}n`
            : isError(part)
            ? `${part}`
            : Object(part) === part && seen.size === seen.add(part).size
            ? "..."
            : part,
      )
      : String(value) + (typeof value === "bigint" ? "n" : "");
    return text.length > 200 ? `${text.slice(0, 200)}...` : text;
  } catch {
    return typeof value;
  }
}
