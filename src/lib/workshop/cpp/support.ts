/** What programs written for GCC expect, and this compiler lacks. */

const STANDARD_HEADERS =
  'algorithm array bitset cassert cctype climits cmath complex cstdint cstdio cstdlib cstring ctime deque fstream functional iomanip iostream limits list map memory numeric queue set sstream stack string tuple unordered_map unordered_set utility vector';

export const SUPPLIED_HEADERS = {
  bits: { 'stdc++.h': STANDARD_HEADERS.replace(/(\w+) ?/g, '#include <$1>\n') },
  'conio.h': '#pragma once\nstatic inline int getch(void) { return 0; }\n#define _getch getch\n',
};

/** Read before every C++ program. Debug information for the library's functions would double the time to compile. */
const PRELUDE = `#include <__config>
#undef _LIBCPP_EXCLUDE_FROM_EXPLICIT_INSTANTIATION
#define _LIBCPP_EXCLUDE_FROM_EXPLICIT_INSTANTIATION __attribute__((exclude_from_explicit_instantiation, nodebug))
extern "C" char* gets(char*);
namespace std {
template <class T> T lhGcd(T a, T b) { return b == T(0) ? a : lhGcd(b, T(a % b)); }
inline int lhLg(unsigned long long n) { return 63 - __builtin_clzll(n); }
}
`;

/**
 * Here `<iostream>` would bring in `<format>`, which is a third of its cost, and with it `<stack>` and `<queue>`,
 * whose names programs written for GCC use for their own arrays.
 */
export function preludeFor(source: string): string {
  const unwanted = /<(format|print)>|\bformat\s*\(\s*"/.test(source)
    ? ''
    : '#define _LIBCPP_FORMAT\n#define _LIBCPP_PRINT\n';
  return unwanted + PRELUDE;
}

/** `<iomanip>` and `<fstream>` would bring in those two as well. Their guards keep them out of a program that did not ask. */
export function guardsFor(source: string): string[] {
  const unasked = ['stack', 'queue'].filter(
    (name) => !new RegExp(`<(${name}|format|print|bits/.*)>|\\b(std::|priority_)${name}\\b`).test(source),
  );
  return unasked.map((name) => `-D_LIBCPP_${name.toUpperCase()}`);
}

/** The library has a `__gcd` of its own, for unsigned numbers only. The new names are as long, so no column moves. */
export function withGccNames(source: string): string {
  return source.replace(/\b__gcd\b/g, 'lhGcd').replace(/\b__lg\b/g, 'lhLg');
}

/** Linked with every program. With CHECKED, the heap is the page's, which knows each block. */
export const RUNTIME = `#include <stdio.h>
#include <string.h>
__attribute__((weak)) int system(const char* command) { return 0; }
__attribute__((weak)) char* gets(char* line) {
  int c, length = 0;
  while ((c = getchar()) != EOF && c != 10) line[length++] = c;
  if (c == EOF && length == 0) return 0;
  line[length] = 0;
  return line;
}
#ifdef CHECKED
#define HOOK(name) __attribute__((import_module("longhand"), import_name(#name)))
HOOK(allocate) void* longhand_allocate(size_t size);
HOOK(release) void longhand_release(void* block);
HOOK(resize) void* longhand_resize(void* block, size_t size);
void* malloc(size_t size) { return longhand_allocate(size); }
void free(void* block) { longhand_release(block); }
void* realloc(void* block, size_t size) { return longhand_resize(block, size); }
void* calloc(size_t count, size_t size) {
  size_t all = size && count > -1UL / size ? -1UL : count * size;
  return memset(longhand_allocate(all), 0, all);
}
void* aligned_alloc(size_t alignment, size_t size) { return malloc(size); }
int posix_memalign(void** block, size_t alignment, size_t size) { *block = malloc(size); return 0; }
void* __libc_malloc(size_t size) { return malloc(size); }
void* __libc_calloc(size_t count, size_t size) { return calloc(count, size); }
void __libc_free(void* block) { free(block); }
__attribute__((export_name("unbuffer"))) void longhand_unbuffer(void) { setvbuf(stdout, 0, _IONBF, 0); }
__attribute__((export_name("flush"))) void longhand_flush(void) { fflush(0); }
#endif
`;
