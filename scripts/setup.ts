// Installs what every task needs.
import { findManifests, installStale } from "./lib/dependencies.ts";

installStale(findManifests("tests", "examples", "bench"));
