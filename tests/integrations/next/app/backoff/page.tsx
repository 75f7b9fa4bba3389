import { Suspense } from "react";
import { Err, Job, Ok } from "@turnout/core";

// The first attempt fails during the prerender, and the default backoff, which
// has jitter, chooses the wait.
async function Attempts() {
  const job = Job.from(({ attempt }) =>
    attempt === 1 ? Err("Busy") : Ok(`Attempt ${attempt}`)
  );
  return <output>{await job.retry().run().unwrap()}</output>;
}

export default function Page() {
  return (
    <Suspense>
      <Attempts />
    </Suspense>
  );
}
