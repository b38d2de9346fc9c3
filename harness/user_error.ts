/** A problem that the user can put right. Commands print its message, with no stack, and exit with code 2. */
export class UserError extends Error {
  override name = "UserError";
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
