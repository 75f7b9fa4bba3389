import { connection } from "next/server";
import { Suspense } from "react";
import { greet } from "../greet.ts";
import { ask } from "../settings.ts";

async function Greeting() {
  await connection();
  const greeting = greet().run();
  await ask("/waiting");
  return <output>{await greeting.orThrow()}</output>;
}

export default function Page() {
  return (
    <Suspense>
      <Greeting />
    </Suspense>
  );
}
