import type { Problem } from '../common/fault.ts';
import type { Numeral } from '../digits/digits.ts';
import type { Figure } from '../digits/figure.ts';
import type { ResultStep } from '../expression/calculate.ts';
import type { PostfixStep } from '../expression/postfix.ts';
import type { ShuntingYardStep } from '../expression/shunting-yard.ts';
import type { TypedNumberStep } from '../expression/typed-number.ts';
import type { AddDecimalsStep } from '../numbers/decimals/add-decimals.ts';
import type { CompareDecimalsStep } from '../numbers/decimals/compare-decimals.ts';
import type { DivideDecimalsStep } from '../numbers/decimals/divide-decimals.ts';
import type { DivideWholeStep } from '../numbers/decimals/divide-whole.ts';
import type { MultiplyDecimalsStep } from '../numbers/decimals/multiply-decimals.ts';
import type { TrimPlacesStep } from '../numbers/decimals/trim-places.ts';
import type { FactorialStep } from '../numbers/factorial/factorial.ts';
import type { FallingStep } from '../numbers/factorial/falling.ts';
import type { NormaliseFixedStep } from '../numbers/fixed/normalise-fixed.ts';
import type { UnpadStep } from '../numbers/fixed/unpad.ts';
import type { AddFloatsStep } from '../numbers/float/add-floats.ts';
import type { CompareFloatsStep } from '../numbers/float/compare-floats.ts';
import type { DivideFloatsWholeStep } from '../numbers/float/divide-floats-whole.ts';
import type { MultiplyFloatsStep } from '../numbers/float/multiply-floats.ts';
import type { NormaliseFloatStep } from '../numbers/float/normalise-float.ts';
import type { AddFractionsStep } from '../numbers/fractions/add-fractions.ts';
import type { MultiplyFractionsStep } from '../numbers/fractions/multiply-fractions.ts';
import type { ReduceFractionStep } from '../numbers/fractions/reduce-fraction.ts';
import type { ToFractionStep } from '../numbers/fractions/to-fraction.ts';
import type { ShortcutStep } from '../numbers/functions/shortcut.ts';
import type { EuclidStep } from '../numbers/gcd/euclid.ts';
import type { LoadNumberStep } from '../numbers/load/number.ts';
import type { OperationStep } from '../numbers/modes/operate.ts';
import type { PowerStep } from '../numbers/power/index.ts';
import type { PowerLogarithmStep } from '../numbers/power/logarithm.ts';
import type { PowerRepeatedStep } from '../numbers/power/repeated.ts';
import type { PowerSquaringStep } from '../numbers/power/squaring.ts';
import type { PrintNumberStep } from '../numbers/print/number.ts';
import type { RootCutStep } from '../numbers/root/cut.ts';
import type { RootDigitsStep } from '../numbers/root/digits.ts';
import type { RootStep } from '../numbers/root/index.ts';
import type { RootNewtonStep } from '../numbers/root/newton.ts';
import type { RoundDecimalStep } from '../numbers/rounding/round-decimal.ts';
import type { RoundStep } from '../numbers/rounding/round.ts';
import type { ESeriesStep } from '../numbers/series/e-series.ts';
import type { ExpSeriesStep } from '../numbers/series/exp-series.ts';
import type { LnSeriesStep } from '../numbers/series/ln-series.ts';
import type { PiSeriesStep } from '../numbers/series/pi-series.ts';
import type { SettleStep } from '../numbers/series/settle.ts';
import type { AddCarryStep } from '../routines/add/carry.ts';
import type { AddRowsStep } from '../routines/add/rows.ts';
import type { AddStackedStep } from '../routines/add/stacked.ts';
import type { AddTwoPassStep } from '../routines/add/two-pass.ts';
import type { CompareStep } from '../routines/compare.ts';
import type { ConvertInStep } from '../routines/convert/in.ts';
import type { ConvertOutStep } from '../routines/convert/out.ts';
import type { DivideLongStep } from '../routines/divide/long.ts';
import type { DivideNewtonStep } from '../routines/divide/newton.ts';
import type { ReciprocalStep } from '../routines/divide/newton/reciprocal.ts';
import type { DivideShortStep } from '../routines/divide/short.ts';
import type { DivideSubtractStep } from '../routines/divide/subtract.ts';
import type { PushStep } from '../routines/list/step.ts';
import type { LoadCopyStep } from '../routines/load/copy.ts';
import type { LoadIntegerStep } from '../routines/load/integer.ts';
import type { LoadTextStep } from '../routines/load/text.ts';
import type { MultiplyConvolutionStep } from '../routines/multiply/convolution.ts';
import type { CarryColumnsStep } from '../routines/multiply/convolution/carry-columns.ts';
import type { MultiplyFftStep } from '../routines/multiply/fft.ts';
import type { TransformStep } from '../routines/multiply/fft/transform.ts';
import type { MultiplyGridStep } from '../routines/multiply/grid.ts';
import type { MultiplyKaratsubaStep } from '../routines/multiply/karatsuba.ts';
import type { MultiplyRepeatedStep } from '../routines/multiply/repeated.ts';
import type { MultiplyRowsStep } from '../routines/multiply/rows.ts';
import type { MultiplySmallStep } from '../routines/multiply/small.ts';
import type { PrintTextStep } from '../routines/print/text.ts';
import type { RebaseStep } from '../routines/rebase.ts';
import type { RoutineName, Step, StepOf } from '../routines/routine.ts';
import type { SubtractBorrowStep } from '../routines/subtract/borrow.ts';
import type { SubtractEqualAdditionsStep } from '../routines/subtract/equal-additions.ts';
import type { SubtractRippleStep } from '../routines/subtract/ripple.ts';
import type { SubtractTwoPassStep } from '../routines/subtract/two-pass.ts';

// `call` lies below the routines, so it declares this table empty, and it is filled in from here.
declare module '../routines/routine.ts' {
  /** Each routine's steps, by the routine's name. Narrators, painters, listings and questions are keyed on it. */
  interface RoutineSteps {
    'add-carry': AddCarryStep;
    'add-rows': AddRowsStep;
    'add-stacked': AddStackedStep;
    'add-two-pass': AddTwoPassStep;
    compare: CompareStep;
    'convert-in': ConvertInStep;
    'convert-out': ConvertOutStep;
    'divide-long': DivideLongStep;
    'divide-newton': DivideNewtonStep;
    reciprocal: ReciprocalStep;
    'divide-short': DivideShortStep;
    'divide-subtract': DivideSubtractStep;
    'load-copy': LoadCopyStep;
    'load-integer': LoadIntegerStep;
    'load-text': LoadTextStep;
    'multiply-convolution': MultiplyConvolutionStep;
    'carry-columns': CarryColumnsStep;
    'multiply-fft': MultiplyFftStep;
    transform: TransformStep;
    'multiply-karatsuba': MultiplyKaratsubaStep;
    'multiply-grid': MultiplyGridStep;
    'multiply-repeated': MultiplyRepeatedStep;
    'multiply-rows': MultiplyRowsStep;
    'multiply-small': MultiplySmallStep;
    'print-text': PrintTextStep;
    'push-head': PushStep;
    'push-tail': PushStep;
    rebase: RebaseStep;
    'subtract-borrow': SubtractBorrowStep;
    'subtract-equal-additions': SubtractEqualAdditionsStep;
    'subtract-ripple': SubtractRippleStep;
    'subtract-two-pass': SubtractTwoPassStep;
    'add-decimals': AddDecimalsStep;
    'compare-decimals': CompareDecimalsStep;
    'divide-decimals': DivideDecimalsStep;
    'divide-whole': DivideWholeStep;
    'multiply-decimals': MultiplyDecimalsStep;
    'trim-places': TrimPlacesStep;
    factorial: FactorialStep;
    falling: FallingStep;
    'normalise-fixed': NormaliseFixedStep;
    unpad: UnpadStep;
    'add-floats': AddFloatsStep;
    'compare-floats': CompareFloatsStep;
    'divide-floats-whole': DivideFloatsWholeStep;
    'multiply-floats': MultiplyFloatsStep;
    'normalise-float': NormaliseFloatStep;
    'add-fractions': AddFractionsStep;
    'multiply-fractions': MultiplyFractionsStep;
    'reduce-fraction': ReduceFractionStep;
    'to-fraction': ToFractionStep;
    shortcut: ShortcutStep;
    euclid: EuclidStep;
    'load-number': LoadNumberStep;
    operate: OperationStep;
    power: PowerStep;
    'power-logarithm': PowerLogarithmStep;
    'power-repeated': PowerRepeatedStep;
    'power-squaring': PowerSquaringStep;
    'print-number': PrintNumberStep;
    'root-cut': RootCutStep;
    'root-digits': RootDigitsStep;
    root: RootStep;
    'root-newton': RootNewtonStep;
    'round-decimal': RoundDecimalStep;
    round: RoundStep;
    'e-series': ESeriesStep;
    'exp-series': ExpSeriesStep;
    'ln-series': LnSeriesStep;
    'pi-series': PiSeriesStep;
    settle: SettleStep;
    calculate: ResultStep;
    postfix: PostfixStep;
    'shunting-yard': ShuntingYardStep;
    'typed-number': TypedNumberStep;
    // These only pass their work on.
    gcd: never;
    'long-products': never;
    transcendental: never;
  }
}

/** The routines that have steps of their own, and so need sentences, a picture and a listing. */
export type SteppedRoutine = { [R in RoutineName]: StepOf<R> extends never ? never : R }[RoutineName];

/** The last step of a calculation that went wrong. `refused` is the digit that a full array had no room for. */
export type FailureStep = Step<'failure', { problem: Problem; refused?: { full: Numeral; digit: number } }>;

export type AnyStep = StepOf<RoutineName> | FailureStep;

export type Showable = Numeral | Numeral[] | Figure;

type FieldOf<S> = S extends unknown ? keyof S : never;
type ShownIn<S, Field> = S extends unknown ? Extract<S[Field & keyof S], Showable> : never;
type ShownBy<S> = {
  [Field in FieldOf<S> as ShownIn<S, Field> extends never ? never : Field]: ShownIn<S, Field>;
};

/** The numbers that each routine's steps put on show, by name. Each is there from the first step that has it. */
export type RoutineNumbers = { [R in RoutineName]: ShownBy<StepOf<R>> };
