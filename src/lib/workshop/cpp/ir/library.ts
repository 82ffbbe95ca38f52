/** What is known of the library's functions, by their symbols. */

export const IN_STD = /St3__/;
export const SUBSCRIPT = /ix(B\w+)?E[mjl]$|2at(B\w+)?Em$/;
export const DESTRUCTOR = /D[012](B\w+)?Ev$/;
export const WRITES_TEXT = /^@([fs]?scanf|gets|str(cpy|cat)|sprintf)$/;
export const RELEASE = /^@(free|realloc|_Zd[la]Pv\w*)$/;

/**
 * Calls that leave every cell and node as it was, though they may add cells at the end. After any other, a tracer
 * must look through all that is in sight, so this list is only a matter of speed.
 */
export const HARMLESS = new RegExp(
  [
    '^@(llvm\\.(?!mem)|__ubsan)',
    '^@(f?printf|puts|putchar|getchar|strlen|strcmp|l*abs|isdigit|malloc|_Zn[wa]m)$',
    '^@_ZNSt3__\\w*?(ix|2at|5begin|3end|4back|5front|3min|3max)B',
    '^@_ZNSt3__\\w*?(__wrap_iter|__list_iterator|reverse_iterator)I\\w*E(pp|mm|C2)B',
    '^@_ZNSt3__2(ls|eq|ne|13basic_ostream)',
    '^@_ZNSt3__2(6vector|12basic_string)I\\w*E(9push_back|12emplace_back|pL)',
    '^@_ZNKSt3__(?!\\w*4copy)',
  ].join('|'),
);
