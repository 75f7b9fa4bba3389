// What the service reads from its environment.
import * as v from "valibot";
import { fromSchema } from "@turnout/core/schema";

export interface Settings {
  /** Where to listen. 0 is any port that is free. */
  readonly port: number;
  /** How many milliseconds a shutdown gives the requests in flight. */
  readonly grace: number;
}

const integer = (fallback: string) =>
  v.pipe(v.optional(v.string(), fallback), v.digits(), v.transform(Number));

const checkVariables = fromSchema(
  v.object({ PORT: integer("0"), GRACE_MS: integer("10000") }),
);

export const readSettings = (variables: unknown) =>
  checkVariables(variables)
    .map(({ PORT, GRACE_MS }): Settings => ({ port: PORT, grace: GRACE_MS }));
