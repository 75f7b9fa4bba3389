// Fetches users and decodes them. Each is a value, nothing or an error.
// Try the logins ada, newcomer, nobody, garbled and outage.
import process from "node:process";
import { Err, None } from "@turnout/core";
import { fetchJson } from "../common/http.ts";
import { startApi } from "./api.ts";
import { decodeUser, type User } from "./user.ts";

const api = await startApi();

const findUser = (login: string) =>
  fetchJson(`${api.url}/users/${encodeURIComponent(login)}`, decodeUser)
    .catchTag(
      "StatusError",
      (error) => Err(error.status === 404 ? None : error),
    )
    .timeout(10_000);

const describe = (user: User) =>
  [
    user.name.unwrapOr(user.login),
    user.city.map((city) => `in ${city}`).unwrapOr("city unknown"),
    user.followers.map((n) => `${n} followers`).unwrapOr("followers hidden"),
    user.lastSeen.match({
      Some: (date) => `last seen ${date.toISOString().slice(0, 10)}`,
      None: () => "never seen",
    }),
  ].join(", ");

const given = process.argv.slice(2);
for (const login of given.length > 0 ? given : ["ada", "newcomer", "nobody"]) {
  const fail = (reason: string) => {
    console.error(`${login}: ${reason}`);
    process.exitCode = 1;
  };
  await findUser(login).run().matchTag({
    Ok: (user) => console.log(`${login}: ${describe(user)}`),
    None: () => console.log(`${login}: no such user`),
    DecodeError: ({ issues }) =>
      issues.forEach(({ path, message }) =>
        fail(`bad ${path.join(".") || "body"} (${message})`)
      ),
    Err: (error) => fail(error.message),
  });
}
await api.close();
