/** A failure that the user can put right. Print its message, without a stack. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  readonly exitCode: number = 1;
}

/** The command itself was wrong, as opposed to what it was given to work on. */
export class UsageError extends CommandError {
  override readonly exitCode = 2;
}
