// The libraries that need no server but what their own cases start.
import { testSuite } from "./suite.ts";

testSuite({
  folder: "libraries",
  pages: [
    "README",
    "mongodb",
    "monitoring",
    "rpc",
    "servers",
    "validation",
    "workers",
  ],
});
