// The checks of the policies' arguments. They show only the type of an object,
// as an argument of a Memo may hold a user's data.

import { typeTagOf } from "../base/foreign_value.ts";
import { panic } from "../errors/panic.ts";
import type { Plan } from "../job/engine/plan.ts";
import { planOf } from "../job/engine/plan_of.ts";

function show(value: unknown): string {
  if (Object(value) === value) return typeTagOf(value);
  if (typeof value === "string") return `"${value}"`;
  return typeof value === "bigint" ? `${value}n` : String(value);
}

/** Panics unless `met`, naming the operation, what it needs and what it got. */
export function demand(
  met: unknown,
  name: string,
  need: string,
  received: unknown,
): asserts met {
  if (met) return;
  const shown = show(received);
  panic(`Cannot call ${name} as it needs ${need}: received ${shown}`, {
    cause: received,
  });
}

/** Panics unless `value` is an object. `need` says what kind. */
export function demandObject(name: string, need: string, value: unknown): void {
  demand(typeof value === "object" && value, name, need, value);
}

/** Panics unless an option is Infinity, or an integer of at least `least`. */
export function demandCount(
  name: string,
  option: string,
  value: number,
  least: 0 | 1 = 1,
): void {
  demand(
    value === Infinity || (Number.isInteger(value) && value >= least),
    name,
    `"${option}" to be a ${least ? "positive" : "non-negative"} integer`,
    value,
  );
}

/** Panics unless an option is a number of milliseconds, from 0 to Infinity. */
export function demandDuration(name: string, option: string, ms: number): void {
  const need = `"${option}" to be a number from 0 to Infinity`;
  demand(typeof ms === "number" && ms >= 0, name, need, ms);
}

/** Panics unless an option is the length of a window, in milliseconds. */
export function demandSpan(name: string, option: string, ms: number): void {
  const need = `"${option}" to be a finite number above 0`;
  demand(Number.isFinite(ms) && ms > 0, name, need, ms);
}

/** Panics if an option is given and is no function. */
export function demandCallback(
  name: string,
  option: string,
  fn: unknown,
): void {
  const isValid = fn === undefined || typeof fn === "function";
  demand(isValid, name, `"${option}" to be a function`, fn);
}

/** Gives the plan of `job`, or panics if it is no Job. */
export function demandJob(name: string, job: unknown): Plan {
  const plan = planOf(job);
  demand(plan, name, "a Job", job);
  return plan;
}
