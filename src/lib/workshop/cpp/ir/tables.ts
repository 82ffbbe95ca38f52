/** What the numbers that hooks are called with stand for. It is plain data, fit to leave a worker. */
export interface DebugTables {
  sites: Site[];
  functions: string[];
  variables: Variable[];
}

/** A place in the program where a hook is called. */
export interface Site {
  line: number;
  /** What is read, written or called there, and the pointer that it is reached through. */
  name?: string;
  through?: string;
  /** Whether a loop is about to test its condition. */
  startsTurn?: boolean;
}

export interface Variable {
  name: string;
  line: number;
  /** A `fresh` variable holds nothing until it is set. A `given` one is a parameter, or a result built in place. */
  storage: 'static' | 'fresh' | 'given';
}
