// Builds the HTML reference into reference/.
import { join } from "node:path";
import { ROOT } from "./lib/project.ts";
import { buildReference } from "./lib/reference.ts";

const folder = join(ROOT, "reference");
buildReference(ROOT, folder);
console.log(`Open ${join(folder, "index.html")}`);
