// Version 1 of Standard Schema (https://standardschema.dev), as far as a
// consumer reads it. It is declared here so that there is no dependency.

/** One complaint of a {@linkcode StandardSchema}. */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the place, each bare or as `{ key }`. */
  readonly path?:
    | readonly (PropertyKey | { readonly key: PropertyKey })[]
    | undefined;
}

/** The verdict of a {@linkcode StandardSchema}: it failed if it has `issues`. */
export type SchemaOutcome<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A validator that implements version 1 of Standard Schema and gives a `T`. */
export interface StandardSchema<T = unknown> {
  /** All that the standard asks of a validator. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) => SchemaOutcome<T> | Promise<SchemaOutcome<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** The type that a schema declares for its output, after any transform. */
export type SchemaOutput<Schema extends StandardSchema> = NonNullable<
  Schema["~standard"]["types"]
>["output"];

/** A {@linkcode StandardSchema} that declares no `types`, as a small one may. */
export interface UntypedSchema<Outcome> {
  /** All that the standard asks of a validator. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (input: unknown) => Outcome | Promise<Outcome>;
    readonly types?: undefined;
  };
}
