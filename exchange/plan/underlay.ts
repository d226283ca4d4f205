// The drawing as plain lines, to trace and snap to.
import { type Box, boxOf, gapBetween } from "../../engine/internal.ts";
import type { Layer } from "../dxf/drawing.ts";
import { arcsOf, chordAngle, chordsOf, lengthOf, segmentsOf, type Segment } from "../dxf/strokes.ts";
import { clipped } from "./spatial.ts";

/** The lines of the layers within a box. Past `most`, the shortest are left out, and those of `chosen` layers last. */
export function thinnedLines(
  layers: readonly Layer[],
  box: Box | undefined,
  most: number,
  chosen: readonly Layer[] = [],
): { layer: Layer; line: Segment }[] {
  let kept: { layer: Layer; line: Segment; merit: number }[] = [];
  let least = 0;
  const thin = (): void => {
    if (kept.length <= most) return;
    kept = kept.sort((a, b) => b.merit - a.merit).slice(0, most);
    least = kept[most - 1].merit;
  };
  // A million small circles need not be drawn to be left out.
  function* chordsWorth(layer: Layer, weight: number): Generator<Segment> {
    for (const arc of arcsOf(layer)) {
      const radius = Math.max(Math.hypot(...arc.u), Math.hypot(...arc.v));
      const isNear = !box || gapBetween(box, boxOf([arc.centre], 1.5 * radius)) === 0;
      if (isNear && radius * Math.min(Math.abs(arc.sweep) / 2, chordAngle) * weight > 1.05 * least)
        yield* chordsOf(arc);
    }
  }
  for (const layer of layers) {
    const weight = chosen.includes(layer) ? 100 : 1;
    for (const segments of [segmentsOf(layer.lines), segmentsOf(layer.chords), chordsWorth(layer, weight)])
      for (const segment of segments) {
        const line = box ? clipped(segment, box) : segment;
        const merit = line ? lengthOf(line) * weight : 0;
        if (line && merit > least && kept.push({ layer, line, merit }) > 3 * most) thin();
      }
  }
  thin();
  return kept;
}
