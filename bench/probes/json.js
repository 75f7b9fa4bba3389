// Times the ways to write 10,000 records as JSON: json.js WARM_UP ROUNDS SLICE
// It answers with the milliseconds per call of each form, for every round.
import process from "node:process";
import { Ok } from "@turnout/core";
import { range } from "../domain.js";

const [warmUp, rounds, slice] = process.argv.slice(2).map(Number);

const records = range(10_000).map((id) => ({
  id,
  name: `User ${id}`,
  email: `user${id}@example.com`,
  active: id % 2 === 0,
  score: id * 3,
  tags: ["new", "paid"],
  address: { city: "Amsterdam", zip: "1011" },
}));
const result = Ok(records);
const bare = JSON.stringify(records);
const wrapped = `{"ok":true,"value":${bare}}`;

const forms = [
  { name: "bare", write: () => JSON.stringify(records), text: bare },
  {
    name: "JSON.stringify(result)",
    write: () => JSON.stringify(result),
    text: wrapped,
  },
  {
    name: "JSON.stringify(result.toJSON())",
    write: () => JSON.stringify(result.toJSON()),
    text: wrapped,
  },
];

function time({ name, write, text }, duration) {
  const start = performance.now();
  let calls = 0;
  let written;
  do {
    written = write();
    calls++;
  } while (performance.now() - start < duration);
  const elapsed = performance.now() - start;
  if (written !== text) {
    throw new Error(`Cannot time ${name} as it must write the records`);
  }
  return elapsed / calls;
}

const samples = Object.fromEntries(forms.map(({ name }) => [name, []]));
for (const form of forms) time(form, warmUp);
for (let round = 0; round < rounds; round++) {
  for (const form of round % 2 ? forms.toReversed() : forms) {
    samples[form.name].push(time(form, slice));
  }
}
console.log(JSON.stringify(samples));
