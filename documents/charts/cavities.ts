// A pier in plan: its cavities, their infill and their bars.
import { type AnalysisResult, type Building, pierCavities, type PierResult } from "../../engine/index.ts";
import {
  cavityDetailOf,
  cavityLength,
  cavityPitch,
  cavityWidth,
  describeDetail,
  figure,
  leafThickness,
} from "../../engine/internal.ts";
import { circle, line, rectangle, text, type Picture, type Shape, type Style } from "../picture.ts";
import { fontSizeOf, legendOf, usualSize, type ChartSize, type Key } from "./plot.ts";

const styles = {
  panel: { fill: "gypsum", stroke: "ink" },
  filled: { fill: "concrete", stroke: "muted", pen: "hair" },
  hollow: { fill: "paper", stroke: "muted", pen: "hair" },
  bar: { fill: "steel" },
} satisfies Record<string, Style>;

/** Points to the metre, so that a short pier is not drawn huge. */
const largestScale = 220;

/** As tall as it needs to be. Undefined for a pier that is not GFRG. */
export function cavityPicture(
  building: Building,
  result: AnalysisResult,
  pier: PierResult,
  size: Omit<ChartSize, "height"> = usualSize,
): Picture | undefined {
  const type = cavityDetailOf(building.wallTypes[pier.type]);
  if (!type) return undefined;
  const { width } = size;
  const font = fontSizeOf(size);
  const pattern = pierCavities(building, result, pier);
  const drawnLength = Math.max(pier.length, pattern.length * cavityPitch);
  const scale = Math.min(largestScale, (width - 4) / drawnLength);
  const [length, leaf] = [drawnLength * scale, leafThickness * scale];
  const left = (width - length) / 2;
  const spare = (drawnLength - pattern.length * cavityPitch) / 2;

  const shapes: Shape[] = [];
  for (let n = 0; n < type.leaves; n++) {
    shapes.push(rectangle([left, n * leaf], length, leaf, styles.panel));
    pattern.forEach(({ filled, bars }, i) => {
      const [x, y] = [left + (spare + (i + 0.5) * cavityPitch) * scale, (n + 0.5) * leaf];
      const [long, wide] = [cavityLength * scale, cavityWidth * scale];
      shapes.push(rectangle([x - long / 2, y - wide / 2], long, wide, filled ? styles.filled : styles.hollow));
      const radius = Math.max(1.1, (type.barDiameter / 2000) * scale);
      for (let bar = 0; bar < bars; bar++)
        shapes.push(circle([x + (bar - (bars - 1) / 2) * 0.55 * long, y], radius, styles.bar));
    });
  }

  const dimensionAt = type.leaves * leaf + 0.7 * font;
  const tick = (x: number): Shape =>
    line(
      [
        [x, dimensionAt - 0.3 * font],
        [x, dimensionAt + 0.3 * font],
      ],
      { stroke: "muted" },
    );
  const dimension = [
    line(
      [
        [left, dimensionAt],
        [left + length, dimensionAt],
      ],
      { stroke: "muted" },
    ),
    tick(left),
    tick(left + length),
    text([width / 2, dimensionAt + 0.4 * font], `${figure(pier.length)} m`, font, { anchor: "middle" }),
  ];

  const keys: Key[] = [];
  if (pattern.some(({ filled }) => filled)) keys.push({ label: type.concrete, mark: "box", style: styles.filled });
  if (pattern.some(({ filled }) => !filled))
    keys.push({ label: type.fillerUnitWeight > 0 ? "Filler" : "Empty", mark: "box", style: styles.hollow });
  if (pattern.some(({ bars }) => bars > 0))
    keys.push({ label: `${type.barDiameter} mm ${type.steel}`, mark: "dot", style: styles.bar });
  const legend = legendOf(keys, 2, -0.4 * font, width - 2, font);
  return {
    title: `Cavities and bars: ${describeDetail(type)}`,
    box: { minX: 0, minY: -0.4 * font - legend.height, maxX: width, maxY: dimensionAt + 1.5 * font },
    scale: 1,
    layers: [
      { name: "section", shapes },
      { name: "dimension", shapes: dimension },
      { name: "legend", shapes: legend.shapes },
    ],
  };
}
