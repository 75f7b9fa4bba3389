// A type that is exported only because a signature mentions it has the tag
// `@internal`, which keeps it out of the lists of `deno doc` and JSR.

/** Blanks those tags, and keeps every line in its place. */
export function withoutInternalTags(code: string): string {
  return code.replace(/^( *\*) @internal$/gm, "$1");
}
