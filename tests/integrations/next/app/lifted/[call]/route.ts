import { notFound, redirect } from "next/navigation";
import { Job, Result, Task } from "@turnout/core";
import { toFailed } from "../../lift.ts";

const CALLS: Record<string, () => void> = {
  redirect: () => redirect("/retry"),
  notFound,
  other: () => JSON.parse("{"),
};

const LIFTS = {
  result: (call: () => void) => Result.fromFallible(call, toFailed),
  task: (call: () => void) => Task.liftFallible(call, toFailed)(),
  job: (call: () => void) => Job.fromFallible(call, toFailed).retry().run(),
  careless: (call: () => void) => Task.liftFallible(call)(),
};

export async function GET(
  request: Request,
  { params }: { params: Promise<{ call: string }> },
) {
  const call = CALLS[(await params).call];
  // The test names one of the keys.
  const lift = new URL(request.url).searchParams.get("lift");
  const result = await LIFTS[lift as keyof typeof LIFTS](call);
  return new Response(result.ok ? "Ok" : result.error.name);
}
