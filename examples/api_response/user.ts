// Turns what an API sends into the type that the application wants.
import * as v from "valibot";
import { Option } from "@turnout/core";
import { fromSchema } from "@turnout/core/schema";

export interface User {
  id: number;
  login: string;
  name: Option<string>;
  city: Option<string>;
  followers: Option<number>;
  lastSeen: Option<Date>;
}

const checkBody = fromSchema(v.object({
  id: v.pipe(v.number(), v.integer()),
  login: v.string(),
  full_name: v.nullish(v.string()),
  address: v.nullish(v.object({ city: v.nullish(v.string()) })),
  followers: v.nullish(v.number()),
  last_seen_at: v.nullish(v.pipe(v.string(), v.isoTimestamp())),
}));

/** An absent field is None. One that is there but wrong is a DecodeError. */
export const decodeUser = (data: unknown) =>
  checkBody(data).map((body): User => ({
    id: body.id,
    login: body.login,
    name: Option.fromCoercible(body.full_name?.trim()), // "" is no name
    city: Option(body.address).get("city"),
    followers: Option(body.followers), // 0 is a number of followers
    lastSeen: Option(body.last_seen_at).map((text) => new Date(text)),
  }));
