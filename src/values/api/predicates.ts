import type { AnyValue } from "../../base/api/any_value.ts";
import type { Carrier } from "./carrier.ts";

/**
 * Any answer of a predicate. Infers `Kind` if that is one of the four types.
 *
 * @internal
 */
export type Answer<Kind extends string> =
  | AnyValue
  | Carrier<Kind>
  | PromiseLike<Carrier<Kind>>;

/**
 * Refuses such an {@linkcode Answer}, which would always be truthy.
 *
 * @internal
 */
export type PlainAnswer<Kind> = [Kind] extends [never] ? unknown
  : string extends Kind ? unknown
  : "A predicate gives a boolean: use andEnsure for a check that can fail";
