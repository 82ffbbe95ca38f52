/** Finding steps by the names of their routines and kinds. A failure is no routine's own step. */
import { isFigure, type Figure } from '../digits/figure.ts';
import type { RoutineName, Step, StepOf } from '../routines/routine.ts';
import { ancestry, type Moment, type MomentOf, type RecordedFrame } from './moment.ts';
import type { AnyStep, SteppedRoutine } from './routines.ts';

type KindOf<R extends RoutineName> = StepOf<R>['kind'];
type StepOfKind<R extends RoutineName, K> = StepOf<R> & { kind: K };

export function isOwn(moment: Moment): moment is MomentOf<SteppedRoutine> {
  return moment.step.kind !== 'failure';
}

export function isIn<R extends RoutineName>(
  moment: Moment | undefined,
  ...routines: R[]
): moment is MomentOf<R> {
  return (
    moment !== undefined && isOwn(moment) && routines.some((routine) => routine === moment.frame.routine)
  );
}

function isKind<S extends Step, K extends string>(step: S, kind: K): step is S & { kind: K } {
  return step.kind === kind;
}

/** This step and those before it in its frame, latest first. */
export function* history<M extends { previous(): M | undefined }>(moment: M): Generator<M> {
  for (let each: M | undefined = moment; each; each = each.previous()) yield each;
}

/** The step just before, in whatever routine. The first step has only itself. */
export function stepBefore(moment: Moment): Moment {
  return moment.at(moment.index - 1) ?? moment;
}

/** The call that a frame's step lies in, if the step is not the frame's own. */
export function childAround(moment: Moment, frame: RecordedFrame): RecordedFrame | undefined {
  return ancestry(moment.frame).find(({ parent }) => parent?.id === frame.id);
}

/** The own steps of a moment's call that have been recorded, from its first. */
export function* ownSteps<R extends RoutineName>(moment: MomentOf<R>): Generator<MomentOf<R>> {
  const { frame } = moment;
  for (let each = moment.at(frame.first); each && each.index <= frame.lastOwn;) {
    const child = childAround(each, frame);
    if (!child && isIn(each, frame.routine)) yield each;
    each = moment.at((child?.last ?? each.index) + 1);
  }
}

/** The first step of this kind in a moment's call, which may lie ahead. It is for kinds that come early. */
export function findStep<R extends RoutineName, K extends KindOf<R>>(
  moment: MomentOf<R>,
  kind: K,
): StepOfKind<R, K> | undefined {
  for (const { step } of ownSteps(moment)) if (isKind(step, kind)) return step;
  return undefined;
}

/** Likewise, for a step that must have come by now. */
export function stepOf<R extends RoutineName, K extends KindOf<R>>(
  moment: MomentOf<R>,
  kind: K,
): StepOfKind<R, K> {
  return findStep(moment, kind) ?? missing(moment, `a “${kind}” step`);
}

/** The latest step of this kind in a moment's call, up to the moment itself. */
export function latestStep<R extends RoutineName, K extends KindOf<R>>(
  moment: MomentOf<R>,
  kind: K,
): StepOfKind<R, K> | undefined {
  for (const { step } of history(moment)) if (isKind(step, kind)) return step;
  return undefined;
}

/** The last own step so far of a moment's call, from which a picture learns how much room to keep. */
export function lastOf<R extends RoutineName>(moment: MomentOf<R>): MomentOf<R> {
  const { routine, lastOwn } = moment.frame;
  const last = moment.at(lastOwn);
  const beforeFailure = last?.step.kind === 'failure' ? last.previous() : last;
  return isIn(beforeFailure, routine) ? beforeFailure : moment;
}

/** The step that led to a moment's call, if one of these routines made the call. */
export function findCaller<R extends RoutineName>(
  moment: Pick<Moment, 'at' | 'frame'>,
  ...routines: R[]
): MomentOf<R> | undefined {
  const caller = moment.at(moment.frame.caller);
  return isIn(caller, ...routines) ? caller : undefined;
}

/** Likewise, for a routine that only these call. */
export function callerOf<R extends RoutineName>(
  moment: Pick<Moment, 'at' | 'frame'>,
  ...routines: R[]
): MomentOf<R> {
  return findCaller(moment, ...routines) ?? missing(moment, `a call from ${routines.join(' or ')}`);
}

function missing({ frame }: Pick<Moment, 'frame'>, what: string): never {
  throw new Error(`This step of ${frame.routine} should follow ${what}.`);
}

/** The place that a step works on, if it has one. */
export function placeOf(step: AnyStep): number | undefined {
  return 'i' in step ? step.i : undefined;
}

/** The number that a step gives, if it gives one with a sign and a point. */
export function resultOf(step: AnyStep): Figure | undefined {
  return 'result' in step && isFigure(step.result) ? step.result : undefined;
}
