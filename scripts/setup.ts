// Installs what the tasks need. A heavy suite installs its own when it is run.
import { findManifests, installStale } from "./lib/dependencies.ts";

installStale(findManifests("tests", "examples", "bench"));
