// CommonJS, as Node would otherwise scan all of ts-morph for its export names,
// which takes about as long as loading it.
export { Project, ts } from "ts-morph";
