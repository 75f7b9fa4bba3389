/** Keeps starts to a rate. It remembers when the last `count` of them were. */
export interface Pacer {
  /**
   * Whether one more run may start, besides the `promised` ones that are about
   * to. If not, and only time can change that, it sets the alarm.
   */
  allows(promised: number): boolean;
  /** Notes that a run starts now. */
  record(): void;
  /** Clears the alarm. */
  rest(): void;
}

/** `setTimeout` fires at once for a delay that needs more than 31 bits. */
const LONGEST_DELAY = 0x7fff_ffff;

/** How early a runtime that counts in whole milliseconds can fire a timer. */
const ROUNDING = 2;

/** Makes a Pacer for `count` starts in `per` milliseconds. */
export function pacer(count: number, per: number, onAlarm: () => void): Pacer {
  /** A ring, in which the next start overwrites the oldest. */
  const starts: number[] = [];
  let started = 0;
  let alarm: ReturnType<typeof setTimeout> | undefined;
  /** The time that alarms have shown to have come, whatever the clock says. */
  let proven = -Infinity;
  const now = (): number => Math.max(performance.now(), proven);

  function setAlarm(from: number, delay: number): void {
    alarm = setTimeout(() => {
      alarm = undefined;
      // After an alarm that is a little early, the rest is waited for too. But
      // a clock that has all but stood still would keep us waiting for ever.
      const moved = now() - from;
      if (!moved || moved < delay / 2 - ROUNDING) proven = from + delay;
      onAlarm();
    }, delay);
  }

  return {
    allows(promised) {
      if (promised >= count) return false;
      const oldest = starts[(started + promised) % count] ?? -Infinity;
      const time = now();
      const left = oldest + per - time;
      if (left > 0 && alarm === undefined) {
        setAlarm(time, Math.min(Math.ceil(left), LONGEST_DELAY));
      }
      return left <= 0;
    },
    record() {
      starts[started++ % count] = now();
    },
    rest() {
      clearTimeout(alarm);
      alarm = undefined;
    },
  };
}
