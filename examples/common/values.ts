/** Whether parsed JSON or YAML is an object with keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const isText = (value: unknown) => typeof value === "string";

/** Names parsed JSON or YAML in a message. */
export function show(value: unknown) {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  return JSON.stringify(value) ?? "nothing";
}

/** The message of whatever was thrown, on one line. */
export function messageOf(thrown: unknown) {
  const message = thrown instanceof Error ? thrown.message : String(thrown);
  return message.replace(/\s+/g, " ");
}

/** Counts things in words: "1 problem", "2 problems". */
export function count(number: number, one: string, many = `${one}s`) {
  return `${number} ${number === 1 ? one : many}`;
}
