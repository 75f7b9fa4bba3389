import type { ResultValue } from "../values/option_result_classes.ts";

/** An exception on its way down a chain. Having no `ok`, it passes every step. */
export class Bug {
  declare readonly ok?: undefined;
  declare readonly thrown: unknown;
  /** Whether it has reached code that awaits it, so it needs no report. */
  declare seen: boolean;
  /** The rejected promise through which the runtime reports it. */
  declare report: Promise<never> | undefined;

  constructor(thrown: unknown) {
    this.thrown = thrown;
  }
}

/** How a Task ended. */
export type Outcome = ResultValue | Bug;

/** Whether a Task ended in a bug. */
export function isBug(outcome: Outcome): outcome is Bug {
  return outcome.ok === undefined;
}

/** Has the runtime report a bug that has reached the end of a chain. */
export function report(outcome: Bug): void {
  if (!outcome.seen) outcome.report ??= Promise.reject(outcome.thrown);
}

/** Takes the report back, as somebody has come to look at the bug. */
export function retract(outcome: Bug): void {
  outcome.report?.catch(() => {});
  outcome.report = undefined;
}

/** Gives what was thrown to code that can catch it, which ends all reports. */
export function see(outcome: Bug): unknown {
  outcome.seen = true;
  retract(outcome);
  return outcome.thrown;
}
