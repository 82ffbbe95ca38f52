import type { Remark } from '../words/index.ts';
import { tools } from '../words/tools.ts';

type Cause = keyof typeof tools.en;

/** Why a compiler could not be had. */
export class ToolError extends Error {
  override readonly name = 'ToolError';
  readonly remark: Remark;

  constructor(key: Cause, options?: ErrorOptions) {
    super(tools.en[key], options);
    this.remark = { key };
  }
}
