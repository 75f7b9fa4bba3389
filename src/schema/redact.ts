import { read } from "../base/foreign_value.ts";

const HIDDEN = "[hidden]";

/**
 * Takes the faulty value out of a validator's message, which may be sent or
 * logged. `found` is what the input has at the issue's path.
 */
export function redact(message: string, issue: object, found: unknown): string {
  // Valibot and ArkType hold the value that they judged, which a transform may
  // have changed, and the text with which they show it.
  const values = [found, read(issue, "input"), read(issue, "data")];
  const shown = read(issue, "received") ?? read(issue, "actual");

  if (typeof shown === "string" && /^["[{]/.test(shown)) {
    message = message.replaceAll(shown, HIDDEN);
  }
  for (const value of values) {
    if (typeof value === "string") {
      // A text is replaced only in quotes, as a short one may be a word too.
      if (!value || value.length > message.length) continue;
      for (const form of [JSON.stringify(value), `"${value}"`, `'${value}'`]) {
        message = message.replaceAll(form, HIDDEN);
      }
    } else if (typeof value === "number" || typeof value === "bigint") {
      // The same digits may stand earlier, in the requirement.
      if (shown !== `${value}`) continue;
      message = message.replace(
        /-?\d[\d.e+-]*(?=\)?$)/,
        (digits) => digits === shown ? HIDDEN : digits,
      );
    }
  }
  return message;
}
