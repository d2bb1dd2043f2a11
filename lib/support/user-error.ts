/**
 * A fault in what the user gave us. Its message says what is wrong, where, and how to fix it, and
 * is all that the user sees; any other error is a bug of ours and keeps its stack trace.
 */
export class UserError extends Error {
  override readonly name = "UserError";
}

/** Each stage is bundled with its own copy of the class, so `instanceof` cannot tell. */
export function isUserError(error: unknown): error is UserError {
  return (
    typeof error === "object" && error !== null && "name" in error && error.name === "UserError"
  );
}
