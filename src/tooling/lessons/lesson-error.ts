/** Something wrong in a lesson's file, at a line counted from 1. */
export class LessonError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}
