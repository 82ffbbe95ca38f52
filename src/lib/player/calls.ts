import { growthOf } from '../trace/growth.ts';
import { ancestry, type Moment, type RecordedFrame } from '../trace/moment.ts';
import type { Timeline } from '../trace/timeline.ts';

/** Where a move leads, given the steps recorded so far. Past the last of them means that more are needed. */
export type Destination = (timeline: Timeline) => number;

/** The calls with a title that a step lies in, outermost first. */
export function titledCalls(moment: Moment): RecordedFrame[] {
  return ancestry(moment.frame)
    .filter((frame) => frame.setting.title)
    .reverse();
}

/** A call's last step. While the call may still be running, it is one further than has been recorded. */
function lastOf(timeline: Timeline, frame: RecordedFrame): number {
  const { last } = ancestry(timeline.peek(frame.first)!.frame).find(({ id }) => id === frame.id)!;
  return last === timeline.length - 1 && !timeline.ending ? timeline.length : last;
}

/** The next step, or if that begins a call, the end of the call. */
export function over(moment: Moment): Destination {
  return (timeline) => {
    const next = timeline.peek(moment.index + 1);
    const entered = next && titledCalls(next).find((frame) => frame.first === next.index);
    return entered ? lastOf(timeline, entered) : moment.index + 1;
  };
}

/** The first step after a call. */
export function outOf(frame: RecordedFrame): Destination {
  return (timeline) => lastOf(timeline, frame) + 1;
}

/** An operation opens into its digits, and a step that grew a list into the setting of each link. */
export function canOpen(moment: Moment): boolean {
  return 'open' in moment.step || growthOf(moment) !== undefined;
}
