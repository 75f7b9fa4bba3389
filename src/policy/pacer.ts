import { now, setTimer } from "../job/engine/clock.ts";
import { Queue } from "./queue.ts";

/** Thirty costs of 0.1 add up to a little more than 3, and must still fit. */
const SLACK = 1e-9;

/** Says when time allows a start: the rate and the pauses of a Limiter. */
export class Pacer {
  readonly #count: number;
  readonly #per: number;
  readonly #onAlarm: () => void;
  /** The starts of the last `per` milliseconds, oldest first. */
  readonly #starts = new Queue<{ time: number; cost: number }>();
  /** What those have cost. */
  #spent = 0;
  #pausedUntil: number | undefined;
  #clearAlarm: (() => void) | undefined;

  /** `count` is Infinity where there is no rate. */
  constructor(count: number, per: number, onAlarm: () => void) {
    this.#count = count;
    this.#per = per;
    this.#onAlarm = onAlarm;
  }

  /**
   * Whether starts that cost this much may be made now. If not, and time can
   * change that, it sets the alarm.
   */
  allows(cost: number): boolean {
    if (this.#pausedUntil !== undefined) {
      const left = this.#pausedUntil - now();
      if (left > 0) return this.#refuseFor(left);
      this.#pausedUntil = undefined;
    }
    if (this.#count === Infinity) return true;

    const time = now();
    let oldest = this.#starts.first;
    while (oldest && time - oldest.time >= this.#per) {
      this.#starts.shift();
      this.#spent -= oldest.cost;
      oldest = this.#starts.first;
    }
    // Fractions of a cost may not have cancelled out exactly.
    if (!oldest) this.#spent = 0;
    if (this.#spent + cost - this.#count < SLACK) return true;
    return !!oldest && this.#refuseFor(this.#per - (time - oldest.time));
  }

  #refuseFor(ms: number): false {
    // An alarm that is set is never too late, as no wait gets shorter.
    this.#clearAlarm ??= setTimer(Math.ceil(ms), () => {
      this.#clearAlarm = undefined;
      this.#onAlarm();
    });
    return false;
  }

  /** Notes that a run starts now. */
  record(cost: number): void {
    if (this.#count === Infinity || cost === 0) return;
    this.#starts.push({ time: now(), cost });
    this.#spent += cost;
  }

  /** Allows nothing for `ms` milliseconds, or for as long as it is paused already. */
  pause(ms: number): void {
    this.#pausedUntil = Math.max(this.#pausedUntil ?? -Infinity, now() + ms);
  }

  /** Clears the alarm, as nobody waits for it. */
  rest(): void {
    this.#clearAlarm?.();
    this.#clearAlarm = undefined;
  }
}
