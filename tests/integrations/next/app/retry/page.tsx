import { Job } from "@turnout/core";

// Nothing here waits, so the whole page is prerendered.
export default async function Page() {
  const job = Job.succeed("Prerendered").timeout(60_000).retry();
  return <output>{await job.run().unwrap()}</output>;
}
