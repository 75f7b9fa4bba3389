import { brandOf } from "./brand.ts";
import { attempt, type Foreign, isError, typeTagOf } from "./foreign_value.ts";
import { underway } from "./reentry.ts";

/**
 * Copies any value into data that both JSON and `structuredClone` take, by the
 * table in docs/errors.md. Never throws. `wanted` says whether the `cause` and
 * the `stack` of an Error are copied.
 *
 * `limit` is in characters, and each part counts as 20 besides its text. No
 * string is longer, no object is written a second time once the copy is larger,
 * and the copy ends at ten times that size.
 */
export function plainData(
  root: unknown,
  wanted?: Foreign,
  limit = 2e6,
): unknown {
  const seen = new Set<unknown>();
  let size = 0;
  const convert = (value: Foreign, above: unknown[] = [], key = ""): unknown =>
    attempt(() => {
      size += 20;
      if (above.includes(value)) return "[Circular]";
      if (
        above.length > 100 || size > (seen.has(value) ? limit : limit * 10) ||
        // A Node stream or request, or an axios config, has a request's credentials.
        value?.pipe && value.destroy || value?.transformRequest
      ) return "[Cut]";
      above = [...above, value];
      if (brandOf(value) === "Option") {
        return convert(value.value ?? { _tag: "None", some: false }, above);
      }

      const isAnError = isError(value);
      let data = value;
      // A Date needs no `toJSON`. A Result's would start the limits afresh, and
      // a Buffer's has none.
      if (
        typeof value?.toJSON === "function" && !underway.has(value) &&
        brandOf(value) !== "Result" && !/ Date]/.test(typeTagOf(value)) &&
        !value.readUInt8
      ) {
        underway.add(value);
        data = attempt(() => value.toJSON(key));
        underway.delete(value);
        // What it gives may have secrets or a form of its own.
        if (data !== value && (data?.toJSON || isError(data))) {
          data = convert(data, above);
        }
        if (isAnError && !/ (Object|Error)]/.test(typeTagOf(data))) {
          data = { message: data };
        }
      }
      if (typeof data === "string") {
        data = data.length > limit ? `${data.slice(0, limit)}[Cut]` : data;
        size += data.length;
      }
      if (typeof data === "function") return null;
      if (/ (BigInt|Symbol|RegExp)]/.test(typeTagOf(data))) return String(data);
      if (!data || / (Date|Number|Boolean|String)]/.test(typeTagOf(data))) {
        return data;
      }

      seen.add(value);
      const isList = / (\w*Array|Map|Set)]/.test(typeTagOf(data));
      const parts: Foreign[] = [];
      // Besides its fields, an Error
      // has keys that are inherited or hidden. Only known ones are read, as others
      // may be hidden to keep a secret.
      for (
        const keyOrItem of isList ? data : new Set([
          ...(isAnError
            ? [
              "name",
              "message",
              "_tag",
              "errors",
              "error",
              "suppressed",
              "issues",
              "cause",
              "stack",
            ]
            : ["_tag"]),
          ...Object.keys(data),
        ])
      ) {
        // One more part is written, which is the mark of the cut.
        const isFull = size > limit * 10;
        if (isList) parts.push(convert(keyOrItem, above));
        else {
          const key: string = keyOrItem;
          size += key.length;
          const isSecret = isAnError && (key === "cause" || key === "stack");
          // What `toJSON` gave cannot take the tag away.
          const part = attempt(() =>
            (key === "_tag" || isAnError && (isSecret || key === "name")) &&
              value[key] || data[key]
          );
          if (
            typeof part === "function" ||
            part === undefined && !(key in data) ||
            isSecret && !wanted?.[key]
          ) continue;
          parts.push([key, convert(part, above, key)]);
        }
        if (isFull) break;
      }
      return isList ? parts : Object.fromEntries(parts);
    });
  return convert(root);
}
