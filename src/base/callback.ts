/** Any function, as the implementations see a callback. */
export type Callback = (...args: unknown[]) => unknown;
