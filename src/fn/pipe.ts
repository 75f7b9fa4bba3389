import { callable } from "../errors/misuse.ts";

/**
 * Passes `value` through functions from left to right, and gives the last
 * output. Up to twenty steps are typed; nest calls for more. Nothing is awaited.
 *
 * @example Plain functions and curried steps
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { option, pipe } from "@turnout/core/fn";
 * import { parseInteger } from "@turnout/core/safe";
 *
 * const total = pipe(
 *   "21",
 *   parseInteger,
 *   option.map((n) => n * 2),
 *   option.unwrapOr(0),
 * );
 *
 * assertEquals(total, 42);
 * ```
 */
export function pipe<A>(value: A): A;
/** Passes `value` through 1 step. */
export function pipe<A, B>(value: A, ab: (input: A) => B): B;
/** Passes `value` through 2 steps. */
export function pipe<A, B, C>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
): C;
/** Passes `value` through 3 steps. */
export function pipe<A, B, C, D>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
): D;
/** Passes `value` through 4 steps. */
export function pipe<A, B, C, D, E>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
): E;
/** Passes `value` through 5 steps. */
export function pipe<A, B, C, D, E, F>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
): F;
/** Passes `value` through 6 steps. */
export function pipe<A, B, C, D, E, F, G>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
): G;
/** Passes `value` through 7 steps. */
export function pipe<A, B, C, D, E, F, G, H>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
): H;
/** Passes `value` through 8 steps. */
export function pipe<A, B, C, D, E, F, G, H, I>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
): I;
/** Passes `value` through 9 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
): J;
/** Passes `value` through 10 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
): K;
/** Passes `value` through 11 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
): L;
/** Passes `value` through 12 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
): M;
/** Passes `value` through 13 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
): N;
/** Passes `value` through 14 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
): O;
/** Passes `value` through 15 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
  op: (input: O) => P,
): P;
/** Passes `value` through 16 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
  op: (input: O) => P,
  pq: (input: P) => Q,
): Q;
/** Passes `value` through 17 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
  op: (input: O) => P,
  pq: (input: P) => Q,
  qr: (input: Q) => R,
): R;
/** Passes `value` through 18 steps. */
export function pipe<A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
  op: (input: O) => P,
  pq: (input: P) => Q,
  qr: (input: Q) => R,
  rs: (input: R) => S,
): S;
/** Passes `value` through 19 steps. */
export function pipe<
  A,
  B,
  C,
  D,
  E,
  F,
  G,
  H,
  I,
  J,
  K,
  L,
  M,
  N,
  O,
  P,
  Q,
  R,
  S,
  T,
>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
  op: (input: O) => P,
  pq: (input: P) => Q,
  qr: (input: Q) => R,
  rs: (input: R) => S,
  st: (input: S) => T,
): T;
/** Passes `value` through 20 steps. */
export function pipe<
  A,
  B,
  C,
  D,
  E,
  F,
  G,
  H,
  I,
  J,
  K,
  L,
  M,
  N,
  O,
  P,
  Q,
  R,
  S,
  T,
  U,
>(
  value: A,
  ab: (input: A) => B,
  bc: (input: B) => C,
  cd: (input: C) => D,
  de: (input: D) => E,
  ef: (input: E) => F,
  fg: (input: F) => G,
  gh: (input: G) => H,
  hi: (input: H) => I,
  ij: (input: I) => J,
  jk: (input: J) => K,
  kl: (input: K) => L,
  lm: (input: L) => M,
  mn: (input: M) => N,
  no: (input: N) => O,
  op: (input: O) => P,
  pq: (input: P) => Q,
  qr: (input: Q) => R,
  rs: (input: R) => S,
  st: (input: S) => T,
  tu: (input: T) => U,
): U;
export function pipe(
  value: unknown,
  ...steps: ((input: unknown) => unknown)[]
): unknown {
  for (const step of steps) callable("pipe", step);
  return steps.reduce((input, step) => step(input), value);
}
