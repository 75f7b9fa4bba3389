// A stand-in for somebody else's API, with the answers that real ones give.
import { serve } from "../common/serve.ts";

const BODIES = new Map(Object.entries({
  "/users/ada": JSON.stringify({
    id: 1,
    login: "ada",
    full_name: "Ada Lovelace",
    address: { city: "London" },
    followers: 1815,
    last_seen_at: "2024-12-10T09:30:00Z",
  }),
  "/users/newcomer": JSON.stringify({
    id: 2,
    login: "newcomer",
    full_name: "",
    address: null,
    followers: 0,
  }),
  "/users/garbled": JSON.stringify({
    id: "3",
    login: "garbled",
    address: { city: 7 },
  }),
  "/users/outage": "<h1>Back soon</h1>",
}));

export const startApi = () =>
  serve((request, response) => {
    const body = BODIES.get(request.url ?? "");
    response.writeHead(body ? 200 : 404).end(body);
  });
