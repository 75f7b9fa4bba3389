// The chaining methods that Task and Job share, in terms of one kind of step.

import type { Callback } from "../base/callback.ts";
import { callable, iterable } from "../errors/misuse.ts";
import { tagTest } from "../errors/tag.ts";
import { err, ok, type ResultValue } from "../values/option_result_classes.ts";
import {
  AND_ENSURE,
  AND_THEN,
  catching,
  continuing,
  INSPECT,
  INSPECT_ERR,
  keepIfPassed,
  MAP,
  MAP_ERR,
  type Operation,
  operation,
  OR_ELSE,
  OR_ENSURE,
} from "./operations.ts";

/** What a class must bring to get the chaining methods. */
export interface Steps {
  /** Adds a step that calls `fn` and awaits what it returns. */
  step(op: Operation, fn: Callback): Chainable;
  /** Starts a new chain of the same type from `result`. */
  chainFrom(result: ResultValue): Chainable;
}

/** A Task or a Job. */
export type Chainable = Steps & InstanceType<ReturnType<typeof chainingOn>>;

/**
 * Makes the base class of Task or of Job. Its instances inherit from `parent`
 * without running its constructor, which is how a Task is a Promise.
 */
// deno-lint-ignore explicit-module-boundary-types -- the class is its own type
export function chainingOn(parent: { prototype: object }) {
  class Chaining {
    map(this: Steps, fn: Callback): Chainable {
      return this.step(MAP, fn);
    }

    mapErr(this: Steps, fn: Callback): Chainable {
      return this.step(MAP_ERR, fn);
    }

    mapEach(this: Steps, fn: Callback): Chainable {
      callable("mapEach", fn);
      return this.step(AND_THEN, (items) => {
        const values: unknown[] = [];
        let chain = this.chainFrom(ok());
        for (const item of iterable("mapEach", items)) {
          chain = chain.map(() => fn(item, values.length))
            .map((value) => values.push(value));
        }
        return chain.map(() => values);
      });
    }

    tryMap(this: Steps, fn: Callback, errMap?: Callback): Chainable {
      return this.step(catching("tryMap", errMap), fn);
    }

    filter(this: Steps, fn: Callback, onFail: Callback): Chainable {
      callable("filter", onFail);
      return this.step(
        operation("filter", true, "check", keepIfPassed, onFail),
        fn,
      );
    }

    andThen(this: Steps, fn: Callback): Chainable {
      return this.step(AND_THEN, fn);
    }

    orElse(this: Steps, fn: Callback): Chainable {
      return this.step(OR_ELSE, fn);
    }

    andEnsure(this: Steps, fn: Callback): Chainable {
      return this.step(AND_ENSURE, fn);
    }

    orEnsure(this: Steps, fn: Callback): Chainable {
      return this.step(OR_ENSURE, fn);
    }

    flatten(this: Steps): Chainable {
      return this.step(continuing("flatten"), (inner) => inner);
    }

    inspect(this: Steps, fn: Callback): Chainable {
      return this.step(INSPECT, fn);
    }

    inspectErr(this: Steps, fn: Callback): Chainable {
      return this.step(INSPECT_ERR, fn);
    }

    catchTag(this: Steps, tags: unknown, fn: Callback): Chainable {
      const isCaught = tagTest(tags, fn);
      return this.step(
        continuing("catchTag", false),
        (error) => (isCaught(error) ? fn : err)(error),
      );
    }

    required(this: Steps, onAbsent?: Callback): Chainable {
      if (onAbsent !== undefined) callable("required", onAbsent);
      return this.step(AND_THEN, (value) => {
        const present = ok(value).required();
        return present.ok || !onAbsent
          ? present
          : this.chainFrom(present).mapErr(() => onAbsent());
      });
    }

    optional(this: Steps): Chainable {
      return this.step(AND_THEN, (value) => ok(value).optional())
        .orElse((error) => err(error).optional());
    }

    into(fn: Callback): unknown {
      return callable("into", fn)(this);
    }
  }
  Object.setPrototypeOf(Chaining.prototype, parent.prototype);
  return Chaining;
}
