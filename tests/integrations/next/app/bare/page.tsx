"use client";
import { useActionState } from "react";
import { sendBare } from "./send.ts";

const describe = () =>
  sendBare().then((sent) => `Got ${JSON.stringify(sent)}`, () => "Threw");

export default function Page() {
  const [text, submit] = useActionState(describe, "");
  return (
    <form action={submit}>
      <input name="id" />
      <output>{text}</output>
    </form>
  );
}
