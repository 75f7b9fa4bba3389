// Five libraries on a real PostgreSQL. Each file of cases gets a new one.
import { startPostgres } from "./servers/postgres.ts";
import { testSuite } from "./suite.ts";

testSuite({
  folder: "postgres",
  pages: ["pg", "transactions"],
  startServer: startPostgres,
});
