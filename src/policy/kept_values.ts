import { now } from "../job/engine/clock.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import { type Link, Queue } from "./queue.ts";

interface Entry {
  readonly key: unknown;
  readonly result: ResultValue;
  readonly expires: number;
}

/** The Oks of a Memo: at most `max`, each for `ttl` milliseconds, with no timer. */
export class KeptValues {
  readonly #ttl: number;
  readonly #max: number;
  readonly #byKey = new Map<unknown, Link<Entry>>();
  /** The least recently used comes first. */
  #byUse = new Queue<Entry>();

  constructor(ttl: number, max: number) {
    this.#ttl = ttl;
    this.#max = max;
  }

  get(key: unknown): ResultValue | undefined {
    const link = this.#byKey.get(key);
    if (!link) return;
    if (now() >= link.item.expires) return this.delete(key);
    this.#byUse.moveToEnd(link);
    return link.item.result;
  }

  /** Keeps `result` under a key that has no value. */
  add(key: unknown, result: ResultValue): void {
    if (this.#ttl === 0) return;
    const time = now();
    for (let oldest; (oldest = this.#byUse.first);) {
      if (this.#byUse.size < this.#max && time < oldest.expires) break;
      this.delete(oldest.key);
    }
    const entry = { key, result, expires: time + this.#ttl };
    this.#byKey.set(key, this.#byUse.push(entry));
  }

  delete(key: unknown): undefined {
    const link = this.#byKey.get(key);
    if (link) this.#byUse.remove(link);
    this.#byKey.delete(key);
  }

  clear(): void {
    this.#byKey.clear();
    this.#byUse = new Queue();
  }
}
