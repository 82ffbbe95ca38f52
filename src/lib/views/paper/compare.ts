import { columns } from './parts/columns.ts';
import type { Painter } from './parts/pad.ts';

export const compare: Painter<'compare'> = ({ step, shown, frame }, pad) => {
  const { a, b } = shown;
  const { scale = 0, purpose } = frame.setting;
  const top = Math.max(a.length, b.length) - 1;
  const active = step.kind === 'column' ? step.i : step.kind === 'lengths' && step.longer ? top : undefined;
  const sheet = columns(pad, {
    a,
    b,
    operator: purpose === 'subtract' ? 'subtract' : undefined,
    scale,
    active,
  });
  return sheet.finish();
};
