import type { Digits } from '../../../digits/digits.ts';
import type { Figure } from '../../../digits/figure.ts';
import { repeat } from '../../../digits/array.ts';
import { ADD } from '../../add/methods.ts';
import type { Machine } from '../../machine.ts';
import { runMethod } from '../../method.ts';
import { MULTIPLY } from '../../multiply/methods.ts';
import { finish } from '../../routine.ts';
import { SUBTRACT } from '../../subtract/methods.ts';

/** A positive number with a point, in any base: digits ÷ base^scale. */
export interface Scaled extends Figure {
  digits: Digits;
}

/** A product as it was worked out: its two factors, and what was kept of it. */
export type CutProduct = [Figure, Figure, Figure];

export function scaled(digits: Digits, scale = 0): Scaled {
  return { negative: false, digits, scale };
}

/** Arithmetic on scratch numbers, each operation done unseen by the fastest method. No operand is changed. */
export class Scratch {
  readonly m: Machine;

  constructor(m: Machine) {
    this.m = m.scratch.with({}, { add: undefined, subtract: undefined, multiply: undefined });
  }

  /** digit × base^zeros */
  round(digit: number, zeros = 0): Digits {
    return this.m.create(repeat(0, zeros).concat(digit));
  }

  plus(a: Digits, b: Digits): Digits {
    return finish(runMethod(this.m, 'add', ADD, a, b));
  }

  minus(a: Digits, b: Digits): Digits {
    return finish(runMethod(this.m, 'subtract', SUBTRACT, a, b));
  }

  times(x: Scaled, y: Scaled): Scaled {
    return scaled(finish(runMethod(this.m, 'multiply', MULTIPLY, x.digits, y.digits)), x.scale + y.scale);
  }

  twoMinus(x: Scaled): Scaled {
    return scaled(this.minus(this.round(2, x.scale), x.digits), x.scale);
  }

  /** Drops whatever lies more than `scale` cells after the point. */
  cut(x: Scaled, scale: number): Scaled {
    if (scale >= x.scale) return x;
    const cells = x.digits.cells().slice(x.scale - scale);
    return scaled(this.m.create(cells.length ? cells : [0]), scale);
  }

  /** A whole number with all but its top `count` cells counted as zeros. */
  leading(digits: Digits, count: number): Scaled {
    return this.cut(scaled(digits), count - digits.length);
  }
}
