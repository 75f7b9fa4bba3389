import { connection } from "next/server";
import { Job } from "@turnout/core";
import { limit } from "../../limit.ts";
import { ask } from "../../settings.ts";
import { moduleLimit } from "../module_limit.ts";

export async function GET() {
  await connection();
  const call = Job.fromFallible(() => ask("/upstream"));
  return new Response(await call.into(limit).into(moduleLimit).run().orThrow());
}
