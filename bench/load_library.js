/** Imports the module of libraries/ that has this name. */
export const loadLibrary = (name) =>
  import(`./libraries/${name.replaceAll("-", "_")}.js`);
