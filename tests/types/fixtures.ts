import { TaggedError } from "@turnout/core";

export class NotFound extends TaggedError<{ id: string }> {
  override readonly name = "NotFound";
}

/** Has the same fields as NotFound. */
export class Expired extends TaggedError<{ id: string }> {
  override readonly name = "Expired";
}

export class Denied extends TaggedError {
  override readonly name = "Denied";
}
