// Loads a YAML config, and reports every invalid field at once.
import process from "node:process";
import { count } from "../common/values.ts";
import { loadConfig } from "./load.ts";

const [file = "examples/config/config.yaml"] = process.argv.slice(2);

process.exitCode = await loadConfig(file).matchTag({
  Ok(config) {
    console.log(JSON.stringify(config, null, 2));
    return 0;
  },
  DecodeError({ issues }) {
    console.error(`${file} has ${count(issues.length, "problem")}`);
    for (const { path, message } of issues) {
      console.error(`  ${path.join(".") || "The file"} ${message}`);
    }
    return 1;
  },
  FileError(error) {
    console.error(error.message);
    return 2;
  },
});
