// Installs what every manifest in the repository needs.
import { findManifests, installStale } from "./lib/dependencies.ts";

installStale(findManifests("tests", "examples", "bench"));
