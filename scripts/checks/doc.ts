// Lints the doc comments of every entry.
import { ROOT } from "../lib/project.ts";
import { lintReference } from "../lib/reference.ts";

lintReference(ROOT);
