// What `assertEquals` of @std/assert looks at, which is not what node:assert
// looks at. On a class instance it reads every key, hidden and inherited ones
// too, so getters and an error's `stack` count. It does not tell 0 from -0, nor
// a null prototype from Object's.

type Bag = Record<PropertyKey, unknown>;

function isObject(value: unknown): value is Bag {
  return typeof value === "object" && value !== null;
}

function kindOf(value: object): unknown {
  return Object.getPrototypeOf(value) ?? Object.prototype;
}

function isPlain(kind: unknown): boolean {
  return kind === Object.prototype || kind === Array.prototype;
}

function keysOf(value: object): PropertyKey[] {
  if (isPlain(kindOf(value))) return Reflect.ownKeys({ ...value });
  const keys = [];
  for (let at = value; at && !isPlain(at); at = Object.getPrototypeOf(at)) {
    keys.push(...Reflect.ownKeys(at));
  }
  return keys;
}

/** Replaces a built-in whose state is not in its keys by that state. */
function contentOf(value: object): unknown {
  if (value instanceof WeakMap || value instanceof WeakSet) {
    throw new TypeError("Cannot compare weak collections");
  }
  if (value instanceof Date) return value.getTime();
  if (value instanceof WeakRef) return [value.deref()];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) {
    return [...value as Uint8Array];
  }
  const textual = [RegExp, URL, URLSearchParams];
  return textual.some((type) => value instanceof type) ? `${value}` : undefined;
}

/** Names the first place where two values differ, or gives `undefined`. */
export function findDifference(
  left: unknown,
  right: unknown,
  path = "value",
  open: [object, object][] = [],
): string | undefined {
  if (left === right || Object.is(left, right)) return undefined;
  if (!isObject(left) || !isObject(right)) return path;
  if (kindOf(left) !== kindOf(right)) return path;
  if (open.some(([a, b]) => a === left && b === right)) return undefined;
  const below = (a: unknown, b: unknown, step = "") =>
    findDifference(a, b, path + step, [...open, [left, right]]);

  const content = contentOf(left);
  if (content !== undefined) return below(content, contentOf(right));

  if (left instanceof Map || left instanceof Set) {
    const others = [...(right as unknown as typeof left).entries()];
    const matches = left.size === others.length &&
      [...left.entries()].every((a) => others.some((b) => !below(a, b)));
    return matches ? undefined : path;
  }

  for (const key of new Set([...keysOf(left), ...keysOf(right)])) {
    const step = `.${String(key)}`;
    if (key in left !== key in right) return path + step;
    const difference = below(left[key], right[key], step);
    if (difference) return difference;
  }
  return undefined;
}
