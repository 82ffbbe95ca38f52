/** What the numbers that hooks are called with stand for. It is plain data, fit to leave a worker. */
export interface DebugTables {
  sites: Site[];
  functions: { name: string; line: number; scope: number }[];
  variables: Variable[];
  shapes: Shape[];
  /** For each function and block, the block around it. Scope 0 is the whole program. */
  scopes: number[];
}

/** A place in the program where a hook is called. */
export interface Site {
  line: number;
  scope: number;
  /** What is read, written or called there, and the pointer that it is reached through. */
  name?: string;
  through?: string;
  /** Whether a `for` loop is about to move on to its next turn. */
  startsTurn?: boolean;
  /** Whether a member is read only to be copied to the same member of another value, which it may be while unset. */
  isCopied?: boolean;
  /** Whether a store copies or fills many bytes at one go. */
  isRange?: boolean;
  /** Whether it lies in a loop that only fills cells with 0. */
  isClearing?: boolean;
}

export interface Variable {
  name: string;
  line: number;
  scope: number;
  shape: number;
  /** A `fresh` variable holds nothing until it is set. A `given` one is a parameter, or a result built in place. */
  storage: 'static' | 'fresh' | 'given';
}

/** A type. Sizes are in bytes, and `of` is the shape that it holds or points to. */
export type Shape = { size: number; isReversed?: boolean } & (
  | { kind: 'opaque' }
  | { kind: 'number'; form: 'signed' | 'unsigned' | 'float' | 'bool'; isChar: boolean }
  | {
      kind: 'pointer' | 'reference' | 'array' | 'vector' | 'string' | 'deque' | 'list' | 'list-iterator';
      of: number;
    }
  | { kind: 'record'; fields: Field[]; isClosure: boolean }
  | { kind: 'node'; links: Field[]; value?: Field }
);

export interface Field {
  name: string;
  offset: number;
  shape: number;
}
