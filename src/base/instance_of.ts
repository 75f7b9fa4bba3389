/** Makes `value instanceof type` ask `test`, and gives `type` back. */
export function withInstanceOf<Type>(
  type: Type,
  test: (value: unknown) => boolean,
): Type {
  // Not assigned, as the one that every function inherits is read-only.
  return Object.defineProperty(type, Symbol.hasInstance, { value: test });
}
