/** A failure that the user can put right. Print its message, without a stack. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
}
