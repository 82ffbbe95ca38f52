/** Learners put arrays of a megabyte in `main`. */
export const STACK = 2 ** 24;
