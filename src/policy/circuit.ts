import { now } from "../job/engine/clock.ts";
import type { BreakerState } from "./api/breaker_options.ts";
import type { Tally } from "./tallies.ts";

/** A run that tries whether the upstream is back. */
interface Trial {
  readonly began: number;
}

/** The time between two changes of state. A run counts only in its own. */
type Phase =
  | { readonly state: "closed"; readonly tally: Tally }
  | { readonly state: "open"; readonly since: number }
  | { readonly state: "half-open"; trial: Trial | undefined };

/** A trial keeps the next one out for this long, or for the cooldown if longer. */
const PATIENCE = 10_000;

/** The state of a Breaker. */
export class Circuit {
  phase: Phase;
  readonly #newTally: () => Tally;
  readonly #cooldown: number;
  readonly #onChange: ((state: BreakerState) => void) | undefined;

  constructor(
    newTally: () => Tally,
    cooldown: number,
    onChange: ((state: BreakerState) => void) | undefined,
  ) {
    this.phase = { state: "closed", tally: newTally() };
    this.#newTally = newTally;
    this.#cooldown = cooldown;
    this.#onChange = onChange;
  }

  /** With no timer, the phase stays open until a trial begins. This does not. */
  get state(): BreakerState {
    const { state } = this.phase;
    const hasCooled = state === "open" && this.refusesFor() === undefined;
    return hasCooled ? "half-open" : state;
  }

  /** Gives the `retryAfter` of a run that comes now, or nothing if it may go. */
  refusesFor(): number | undefined {
    const { phase } = this;
    if (phase.state === "open") {
      const left = this.#cooldown - (now() - phase.since);
      if (left > 0) return Math.ceil(left);
    } else if (phase.state === "half-open" && phase.trial) {
      const patience = Math.max(this.#cooldown, PATIENCE);
      if (now() - phase.trial.began < patience) {
        return Math.ceil(this.#cooldown);
      }
    }
  }

  beginTrial(trial: Trial): void {
    if (this.phase.state === "half-open") this.phase.trial = trial;
    else this.#change({ state: "half-open", trial });
  }

  endTrial(trial: Trial): void {
    const { phase } = this;
    if (phase.state === "half-open" && phase.trial === trial) {
      phase.trial = undefined;
    }
  }

  /** Counts the Result of a run that began in `phase`. */
  count(phase: Phase, hasFailed: boolean): void {
    if (phase !== this.phase) return;
    const mustOpen = phase.state === "closed"
      ? phase.tally(hasFailed)
      : hasFailed;
    if (mustOpen) {
      this.#change({ state: "open", since: now() });
    } else if (phase.state !== "closed") {
      this.#change({ state: "closed", tally: this.#newTally() });
    }
  }

  #change(phase: Phase): void {
    this.phase = phase;
    // Last, as it may throw or start a run.
    const onChange = this.#onChange;
    onChange?.(phase.state);
  }
}
