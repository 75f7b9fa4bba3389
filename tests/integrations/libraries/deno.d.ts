// The helpers of the type tests mention Deno, in a function that nothing here calls.
declare const Deno: { test(name: string, body: () => void): void };
