import { overlapOf, type Stretch, sum } from "../../engine/internal.ts";

export const extentOf = ({ start, end }: Stretch): number => end - start;
export const middleOf = ({ start, end }: Stretch): number => (start + end) / 2;
export const spanning = (a: number, b: number): Stretch => ({ start: Math.min(a, b), end: Math.max(a, b) });
export const common = (a: Stretch, b: Stretch): Stretch => ({
  start: Math.max(a.start, b.start),
  end: Math.min(a.end, b.end),
});

/** In order, with those that overlap or lie within `slack` of each other made one. */
export function united(stretches: readonly Stretch[], slack = 0): Stretch[] {
  const whole: Stretch[] = [];
  for (const { start, end } of stretches.toSorted((a, b) => a.start - b.start)) {
    const last = whole.at(-1);
    if (last && start <= last.end + slack) last.end = Math.max(last.end, end);
    else whole.push({ start, end });
  }
  return whole;
}

/** The fraction of `whole` that `parts` cover. */
export const coverage = (whole: Stretch, parts: readonly Stretch[]): number =>
  sum(united(parts), (part) => Math.max(0, overlapOf(whole, part))) / extentOf(whole);
