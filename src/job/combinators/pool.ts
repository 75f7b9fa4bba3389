// Runs a Job for each item of a source, a limited number at a time. All of `Jobs`
// is built on this.

import { brandOf } from "../../base/brand.ts";
import type { Callback } from "../../base/callback.ts";
import { Bug, ignore, isBug, type Outcome } from "../../task/outcome.ts";
import type { ResultValue } from "../../values/option_result_classes.ts";
import { Fiber } from "../engine/fiber.ts";
import type { Frame, Next } from "../engine/plan.ts";
import { CANCELLED, Scope } from "../engine/scope.ts";
import { resumeAfter } from "../engine/waiting.ts";
import { Feed } from "./feed.ts";
import type { Source } from "./sources.ts";

/** What a pool runs, and who gets its Results. */
export interface PoolWork {
  readonly name: string;
  readonly source: Source;
  /** Makes the Job for an item and its index. */
  readonly fn: Callback;
  readonly concurrency: number;
  /** Takes each Result as it comes. `true` cancels the rest. */
  readonly take: (result: ResultValue, index: number) => boolean | void;
  /** Gives the pool's Result, once all members have ended or `take` is done. */
  readonly finish: () => ResultValue;
  /** Whether a member's Ok can be that Result, as in `any` and `race`. */
  readonly givesMemberValue?: boolean;
  /** Whether the item with this index may be pulled yet. Default: always. */
  readonly isWanted?: (index: number) => boolean;
  /** Whether to close the source, and end when its items have. Default: never. */
  readonly isStopped?: () => boolean;
}

/** One run of a collection. Each member is a fiber in a scope of its own. */
export class Pool {
  readonly #fiber: Fiber;
  /** The stack of that fiber, before it began to wait for the members. */
  readonly #below: Frame | undefined;
  readonly #work: PoolWork;
  /** The parent of the members' scopes. */
  readonly #scope: Scope;
  readonly #feed: Feed;
  #started = 0;
  #running = 0;
  #isDecided = false;
  #firstBug: Bug | undefined;
  /** Fulfils the promise that the collection's own fiber waits for. */
  #resumeFiber!: (value: unknown) => void;

  constructor(fiber: Fiber, work: PoolWork) {
    this.#fiber = fiber;
    this.#below = fiber.stack;
    this.#work = work;
    this.#scope = new Scope(fiber.scope);
    this.#feed = new Feed(
      work.source,
      () => this.wake(),
      (thrown) => this.#sourceThrew(thrown),
    );
  }

  /**
   * Starts the first members. The fiber goes on when all have ended or been
   * cancelled, their cleanup has run, and the source is closed.
   */
  start(): Next {
    const over = new Promise((resolve) => this.#resumeFiber = resolve);
    this.#pump().then(this.#resumeFiber);
    return resumeAfter(this.#fiber, over, () => this.#close());
  }

  /** Has the pool look again at what it may start. */
  wake(): void {
    this.#scope.wake();
  }

  /** Opens a lane whenever another member may start, until the pool is over. */
  async #pump(): Promise<void> {
    while (true) {
      for (let member; (member = this.#startNext());) {
        // This `then` never fires. V8 follows it from a member to whoever awaits
        // the run, and names them in the stack of the member's bug.
        this.#lane(member).then(this.#resumeFiber);
      }
      const isLast = this.#scope.isCancelled || this.#feed.isSpent;
      if (isLast && this.#running === 0) return;
      await this.#scope.whenWoken();
    }
  }

  /**
   * Runs one member after another. Each `await` brings back the collection's async
   * context, so the next member does not start in that of the last.
   */
  async #lane(first: Fiber): Promise<void> {
    let member: Fiber | undefined = first;
    while (member) {
      await member.drive(ignore);
      member = this.#startNext();
    }
    this.wake();
    // A lane never settles, or its `then` would resume the collection's fiber.
    await new Promise(ignore);
  }

  /** Starts members until one has to wait, and gives that one. */
  #startNext(): Fiber | undefined {
    const { concurrency, isWanted, isStopped } = this.#work;
    while (!this.#scope.isCancelled) {
      if (isStopped?.()) this.#feed.close();
      if (this.#running >= concurrency) return;
      if (isWanted && !isWanted(this.#started)) return;
      const item = this.#feed.take();
      // The source may have aborted the run as it gave the item.
      if (!item || this.#scope.isCancelled) return;
      const member = this.#startMember(item);
      if (member.waitingFor) return member;
    }
  }

  #startMember(item: IteratorResult<unknown>): Fiber {
    const { name, fn, givesMemberValue } = this.#work;
    const { budget, surroundings, blocks } = this.#fiber;
    const below = this.#below;
    const scope = this.#scope;
    const index = this.#started++;
    this.#running++;

    const member = new Fiber(budget, new Scope(scope), surroundings, blocks);
    const receiver = givesMemberValue ? below?.receiver : undefined;
    const end = this.#endMember;
    member.stack = { kind: "member", below, scope, receiver, end, index };
    let next: Next;
    try {
      next = member.enter(name, fn(item.value, index));
    } catch (thrown) {
      next = member.crashed(thrown);
    }
    member.advance(next);
    return member;
  }

  readonly #endMember = (outcome: Outcome, index: number): void => {
    this.#running--;
    if (!isBug(outcome)) {
      this.#isDecided = !!this.#work.take(outcome, index);
      if (this.#isDecided) this.#scope.cancel();
    } else if (outcome !== CANCELLED) {
      this.#firstBug ??= outcome;
      this.#scope.cancel();
    }
  };

  #sourceThrew(thrown: unknown): void {
    if (this.#scope.isCancelled) return;
    if (!this.#work.isStopped?.()) {
      this.#firstBug = new Bug(thrown);
      this.#scope.cancel();
    } else if (brandOf(thrown) === "Panic") {
      // Any other throw is how a source may end when it is told to.
      this.#firstBug = new Bug(thrown);
    }
  }

  /** Closes the source once no member is left, and gives the pool's outcome. */
  #close(): Next {
    this.#scope.close();
    this.#feed.close();
    const { closing, pulling } = this.#feed;
    if (!closing) return this.#outcome();
    if (pulling) {
      // An async generator closes only after the item it is stalled on has come.
      const work = Promise.allSettled([pulling, closing.ended()]);
      this.#fiber.surroundings.leaveBehind?.(work);
      return this.#outcome();
    }
    return resumeAfter(this.#fiber, closing.ended(), () => {
      const closed = closing.outcome!;
      if (isBug(closed)) this.#firstBug ??= closed;
      return this.#outcome();
    });
  }

  #outcome(): Outcome {
    if (this.#firstBug) return this.#firstBug;
    if (this.#scope.isCancelled && !this.#isDecided) return CANCELLED;
    return this.#work.finish();
  }
}
