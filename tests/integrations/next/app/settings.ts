import process from "node:process";

/** Asks the test's own server, which decides when to answer. */
export const ask = (path: string) =>
  fetch(`${process.env.SETTINGS_URL}${path}`).then((answer) => answer.text());

export const loadGreeting = () => ask("/greeting");
