/** The compact form in which the build ships listings. */

/** In packed code, each of these characters starts a run of its tone. */
export const TONE_MARKERS = { keyword: '①', comment: '②', number: '③', string: '④', type: '⑤' } as const;
export const PLAIN_MARKER = '⓪';

export type Tone = keyof typeof TONE_MARKERS;

/** For each label of a step, the lines to light, counted from 0. */
export type Marks = Record<string, number[]>;

export interface PackedFile {
  /** The code with tone markers. Every line starts plain. */
  code: string;
  marks?: Marks;
  essay?: string;
  /** The C++ files that must come before this one. */
  needs?: string[];
}

/** By file name: `compare.ts`, `compare.cpp`, `compare.list.cpp`, `big.h`. */
export type PackedFiles = Record<string, PackedFile>;
