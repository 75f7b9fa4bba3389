/** A reason to stop that the user can act on. Its message says how. */
export class Refusal extends Error {}
