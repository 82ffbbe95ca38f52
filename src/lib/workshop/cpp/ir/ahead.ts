import type { Names } from './names.ts';
import { splitOutside, valueIn, withoutAttachments } from './text.ts';

/** Questions about an instruction that are answered by reading on a little way from its place, `at`. */

/** What a failed check was guarding: the array that is indexed next, the divisor, or the variable that the result goes into. */
export function nameAfterCheck(body: string[], at: number, names: Names): string | undefined {
  const ahead = body.slice(at + 1, at + 12).map(withoutAttachments);
  if (body[at].includes('out_of_bounds')) {
    const indexed = ahead.find((text) => text.includes('getelementptr'));
    const value =
      indexed && (/^ {2}(%\S+) = getelementptr/.exec(indexed)?.[1] ?? /ptr (@[\w.]+)/.exec(indexed)?.[1]);
    return value && names.of(value);
  }
  if (body[at].includes('divrem')) {
    const division = ahead.find((text) => / = [su](div|rem) /.test(text));
    return division && names.of(splitOutside(division)[1]);
  }
  return nameStoredTo(
    ahead.find((text) => text.startsWith('  store ')),
    names,
  );
}

/** Whether a load is one such as a copy constructor's `d[i] = other.d[i]`. */
export function isCopiedToSameMember(body: string[], at: number, names: Names): boolean {
  const value = /^ {2}(%\S+) = load /.exec(body[at])?.[1];
  const member = value && /[.>](\w+)$/.exec(names.of(value) ?? '')?.[1];
  if (!member) return false;
  const store = body
    .slice(at + 1, at + 24)
    .find((text) => text.startsWith('  store ') && text.includes(` ${value},`));
  return nameStoredTo(store, names)?.split(/\.|->/).at(-1) === member;
}

function nameStoredTo(store: string | undefined, names: Names): string | undefined {
  return store && names.of(valueIn(splitOutside(store)[1]));
}
