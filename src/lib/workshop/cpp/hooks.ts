/** What an instrumented program tells the page, with the types of each call. Sizes come as pointers. */
export const HOOKS = {
  /** site: a line begins, or goes on after a call. */
  at: 'i32',
  /** function */
  enter: 'i32',
  leave: '',
  /** address, size, variable: a declaration is reached. */
  declare: 'ptr, ptr, i32',
  /** address, size, site: a local variable is about to be read by its name. */
  read: 'ptr, i32, i32',
  /** address, size, the pointer that the address was reached from, site: these come before the access. */
  load: 'ptr, i32, ptr, i32',
  store: 'ptr, i32, ptr, i32',
  /** address, whether it is of one cell and not a row: it is about to be given to a function. */
  lend: 'ptr, i32',
  /** A library has run, and may have written anywhere. */
  changed: '',
  /** address, site: a library has put text into an array of chars. */
  filled: 'ptr, i32',
  /** address: a variable's destructor is about to run. */
  destroy: 'ptr',
  /** address: the stack goes back to here, since an array of variable length has ended. */
  unwind: 'ptr',
  /** index: an array or a container is about to be indexed. */
  index: 'i32',
  /** value, site: a C function has returned a value that is used. */
  returned: 'i32, i32',
} as const;

export type Hooks = Record<keyof typeof HOOKS, (...values: number[]) => void>;

/** Fills memory that has not been set. Libraries write over it unseen, and copies take it along. */
export const UNSET_BYTE = 0xa5;
export const UNSET_WORD = 0xa5a5a5a5 | 0;
