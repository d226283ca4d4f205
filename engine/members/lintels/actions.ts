// The factored moment and shear over an opening, as a simple span between the middles of its seats.
import { bestOf, largest } from "../../base/collections.ts";
import { toMicron } from "../../base/points.ts";
import { fullSeat } from "../../layout/lintels.ts";
import { combinationsOn } from "../../loads/combinations.ts";
import { shearWithin, simpleSpan, type Patch } from "../../materials/beam.ts";
import type { OpeningLoads } from "./loads.ts";
import type { Borne } from "./overhead.ts";

export interface LintelActions {
  span: number;
  moment: number;
  /** The one that gives the moment. */
  combination: string;
  /** The largest moment the other way, when a pier that rests on it lifts. */
  hogging: number;
  /** The largest shear no nearer to a support than `inset`, with concentrated loads that are nearer in full. */
  shearAt(inset: number): number;
  /** The same for openings that are loaded alike. */
  key(): string;
}

type Combination = Borne & { name: string };

/** A pier that bridges the opening is held down at the jambs, so only one that rests on it can lift it. */
function combinationsFor({ parts, points, bearsPier }: OpeningLoads): Combination[] {
  const { gravity, lateral } = combinationsOn.factored;
  const alone = { name: gravity.name, dead: gravity.factor, live: gravity.factor, axial: 0, bending: 0 };
  const shakes = ({ axial, bending }: Borne): boolean => axial !== 0 || bending !== 0;
  if (!parts.some(shakes) && !points.some(shakes)) return [alone];
  const senses = bearsPier ? [1, -1] : [1];
  const shaken = lateral.flatMap(({ name, dead, live, lateral: factor }) =>
    senses.flatMap((down) =>
      senses.map((turn) => ({
        name: name(down > 0 ? "+ E" : "− E"),
        dead,
        live,
        axial: down * factor,
        bending: turn * factor,
      })),
    ),
  );
  return [alone, ...shaken];
}

/** Spread load keeps its intensity over the longer effective span. Concentrated load keeps its place. */
export function actionsOf(loads: OpeningLoads, clearSpan: number): LintelActions {
  const { parts, points } = loads;
  const span = toMicron(clearSpan + fullSeat);
  const step = span / parts.length;
  const cases = combinationsFor(loads).map((factors) => {
    const factored = ({ dead, live, axial, bending }: Borne): number =>
      factors.dead * dead + factors.live * live + factors.axial * axial + factors.bending * bending;
    const patches = parts.map((part, i): Patch => ({
      start: i * step,
      end: (i + 1) * step,
      load: toMicron((factored(part) * span) / clearSpan),
    }));
    for (const point of points) {
      const at = toMicron(point.at + fullSeat / 2);
      patches.push({ start: at, end: at, load: toMicron(factored(point)) });
    }
    return { name: factors.name, patches, moment: simpleSpan(patches, span).moment };
  });
  const { name, moment } = bestOf(cases, (own) => own.moment) ?? cases[0];
  const reversed = (patches: Patch[]): Patch[] => patches.map((patch) => ({ ...patch, load: -patch.load }));
  return {
    span,
    moment,
    combination: name,
    hogging: loads.bearsPier ? largest(cases, ({ patches }) => simpleSpan(reversed(patches), span).moment) : 0,
    shearAt: (inset) => largest(cases, ({ patches }) => shearWithin(patches, span, inset)),
    key() {
      const figures = [span, Number(loads.bearsPier), ...points.map(({ at }) => toMicron(at))];
      for (const { patches } of cases) for (const { load } of patches) figures.push(load);
      // Whole numbers are far quicker to write out, and each figure is already to a millionth.
      return figures.map((figure) => Math.round(figure * 1e6)).join();
    },
  };
}
