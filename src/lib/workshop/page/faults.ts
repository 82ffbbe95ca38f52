import { explainCrash, explainError } from '../check/explain.ts';
import type { Crash, Diagnostic, Language } from '../program.ts';
import type { Remark } from '../words/index.ts';

/** A crash or a compiler's error, in plain words and in the compiler's own. */
export interface Fault {
  line?: number;
  remarks: Remark[];
  original?: string;
}

export function faultsOf(language: Language, crash?: Crash, errors: Diagnostic[] = []): Fault[] {
  if (crash) return [{ line: crash.line, remarks: explainCrash(crash, language) }];
  return errors.map((error) => {
    const plain = explainError(error, language);
    return { line: error.line, remarks: plain ? [plain] : [], original: error.text };
  });
}
