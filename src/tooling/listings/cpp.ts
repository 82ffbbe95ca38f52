import type { Marks } from '../../lib/listings/packed.ts';

const OWN_INCLUDE = /^#include "(.+)"$/;
const GUARD = /^#ifndef (\w+)\r?\n#define \1\r?\n([^]*)#endif\s*$/;
const MARK = /\s*\/\/ @(.*)$/;

/** Takes the marks, such as `// @column carry`, the guard and the includes of our own files out of a C++ file. */
export function readCpp(source: string): { code: string; marks: Marks; needs: string[] } {
  const lines: string[] = [];
  const marks: Marks = {};
  const needs: string[] = [];
  for (const line of source.replace(GUARD, '$2').trimEnd().split(/\r?\n/)) {
    const include = OWN_INCLUDE.exec(line);
    if (include) needs.push(include[1]);
    if (include || (line === '' && lines.length === 0)) continue;
    for (const label of MARK.exec(line)?.[1].match(/[^\s@]+/g) ?? [])
      (marks[label] ??= []).push(lines.length);
    lines.push(line.replace(MARK, ''));
  }
  return { code: lines.join('\n'), marks, needs };
}

/** Every step must light a line, and every mark must belong to a step. */
export function checkLabels(name: string, marks: Marks, routine: Marks | undefined): void {
  if (!routine) throw new Error(`${name} is named after no routine. Shared C++ goes in a .h file.`);
  const labels = Object.keys(routine);
  const stray = Object.keys(marks).find((label) => !labels.includes(label));
  if (stray) throw new Error(`${name} marks "${stray}", but its routine's labels are ${labels.join(', ')}.`);
  const unmarked = labels.find((label) => !Object.hasOwn(marks, label));
  if (unmarked) throw new Error(`${name} has no line for "${unmarked}". End one with "// @${unmarked}".`);
}

/** A file that two others include must be read once, by the compiler as in the text for Copy. */
export function isGuarded(source: string): boolean {
  return GUARD.test(source);
}
