// Statics of one span under patches of load.
import { largest, sum } from "../base/collections.ts";
import type { Stretch } from "../base/points.ts";

/** A load spread evenly from `start` to `end`, measured from the span's first support. They may be the same. */
export interface Patch extends Stretch {
  load: number;
}

/** The load before `at`, and its moment about that point. */
function before(patches: readonly Patch[], at: number): [load: number, moment: number] {
  let [load, moment] = [0, 0];
  for (const { start, end, load: whole } of patches) {
    if (at <= start) continue;
    const reach = Math.min(at, end);
    const part = end > start ? (whole * (reach - start)) / (end - start) : whole;
    load += part;
    moment += part * (at - (start + reach) / 2);
  }
  return [load, moment];
}

const sections = 20;

const firstReaction = (patches: readonly Patch[], span: number): number =>
  sum(patches, ({ start, end, load }) => load * (1 - (start + end) / 2 / span));

/** The largest moment of a simple span, and the larger shear at its supports. */
export function simpleSpan(patches: readonly Patch[], span: number): { moment: number; shear: number } {
  const reaction = firstReaction(patches, span);
  const shearAt = (at: number): number => Math.abs(reaction - before(patches, at)[0]);
  const places = Array.from({ length: sections - 1 }, (_, i) => (span * (i + 1)) / sections);
  for (const { start, end } of patches) if (start === end) places.push(start);
  return {
    moment: largest(places, (at) => reaction * at - before(patches, at)[1]),
    shear: Math.max(shearAt(0), shearAt(span)),
  };
}

/** The largest shear at least `inset` from both supports. A point load that is nearer counts in full, by the lever rule. */
export function shearWithin(patches: readonly Patch[], span: number, inset: number): number {
  const reaction = firstReaction(patches, span);
  const [first, last] = [Math.min(inset, span / 2), Math.max(span - inset, span / 2)];
  const shearAt = (at: number): number => reaction - before(patches, at)[0];
  const points = (isNear: (at: number) => boolean): number =>
    sum(patches, ({ start, end, load }) => (start === end && isNear(start) ? load : 0));
  const atEnds = Math.max(
    Math.abs(shearAt(first) + points((at) => at < first)),
    Math.abs(shearAt(last) - points((at) => at >= last)),
  );
  // Only load that lifts can put the peak between them.
  if (patches.every(({ load }) => load >= 0)) return atEnds;
  return largest(patches, ({ end }) => (end > first && end < last ? Math.abs(shearAt(end)) : 0), atEnds);
}

/** At the root. */
export const cantileverSpan = (patches: readonly Patch[]): { moment: number; shear: number } => ({
  moment: sum(patches, ({ start, end, load }) => (load * (start + end)) / 2),
  shear: sum(patches, ({ load }) => load),
});
