// Choosing and checking a reinforced lintel (manual 11.2): a simply supported beam of the core alone.
import { figure as f } from "../../base/wording.ts";
import { areaOfBars, barsText, millimetres, thickestOf, widthOfBars } from "../../materials/bars.ts";
import { simpleSpan, type Patch } from "../../materials/beam.ts";
import {
  deepestAxis,
  leastBeamSteel,
  neutralAxis,
  resistingMoment,
  type BeamSection,
} from "../../materials/concrete.ts";
import { cubeStrength, yieldStrength, type Materials } from "../../materials/grades.ts";
import type { LintelOverride } from "../../model/members.ts";
import type { Criterion } from "../../results/check.ts";
import type { LintelResult, Outcome } from "../../results/members.ts";
import { ratioOf } from "../../results/working.ts";
import { cautionIf, outcomeOf, passesAll } from "../outcome.ts";
import {
  compositeFlexure,
  compositeShear,
  continuousDepth,
  coreWidth,
  strengthReduction,
  type CompositeLintel,
} from "./composite.ts";

/** kN for one leaf, at any depth. */
export const lintelShear = 25;
/** mm, under the bars. */
export const lintelCover = 30;
/** mm, beside them; draft 11.6. */
const sideCover = 15;
/** m. Shear is taken at d from the support's centre, but no further in than the first rib. */
const furthestSection = 0.375;
/** m. The continuous zone alone; the least and the most that were tested. */
const depths = { possible: continuousDepth / 1000, least: 0.3, most: 0.8, step: 0.05 };
const barChoices = ["1x10", "1x12", "2x10", "1x16", "2x12", "1x20", "2x16"];

export interface LintelCase extends Materials {
  span: number;
  /** Factored. */
  patches: Patch[];
  leaves: number;
  /** m of wall above the opening. */
  room: number;
  given?: LintelOverride;
}

type Detail = Materials & { depth: number; bars: string };
type Strengths = "depth" | "bars" | "moment" | "shear" | "momentCapacity" | "shearCapacity" | "composite";
export type LintelDesign = Outcome & Pick<LintelResult, Strengths>;

export const lintelSection = ({ depth, bars, concrete, steel }: Detail): BeamSection => ({
  width: coreWidth,
  depth: depth * 1000 - lintelCover - thickestOf(bars) / 2,
  concrete,
  steel,
});

export const compositeOf = (detail: Detail): CompositeLintel => ({
  depth: detail.depth * 1000,
  effectiveDepth: lintelSection(detail).depth,
  cylinderStrength: 0.8 * cubeStrength(detail.concrete),
  steelArea: areaOfBars(detail.bars),
  yieldStrength: yieldStrength(detail.steel),
});

export const shearSection = (section: BeamSection): number => Math.min(section.depth / 1000, furthestSection);

export const shearAdvice = "Narrow the opening, take load off it, or make the wall a double wall";

interface Trial {
  figures: Pick<LintelResult, Strengths>;
  checks: Criterion[];
}

function tryOut(lintel: LintelCase, depth: number, bars: string): Trial {
  const { span, patches, leaves, room, concrete, steel } = lintel;
  const detail = { depth, bars, concrete, steel };
  const [section, area, together] = [lintelSection(detail), areaOfBars(bars), compositeOf(detail)];
  const { moment, shear } = simpleSpan(patches, span, shearSection(section));
  const momentCapacity = leaves * resistingMoment(section, area, continuousDepth);
  const shearCapacity = leaves * lintelShear;
  const parts = compositeShear(together);
  const composite = {
    moment: leaves * strengthReduction.moment * compositeFlexure(together).moment,
    shear: leaves * strengthReduction.shear * (parts.concrete + parts.panel),
  };
  const checks: Criterion[] = [
    {
      rule: "lintel-room",
      broken: depth > room + 1e-6,
      reason: () =>
        `it needs ${millimetres(depth)} mm of wall above the opening and has ${millimetres(room)}. Lower the opening's head`,
    },
    {
      rule: "lintel-shear",
      ratio: ratioOf(shear, shearCapacity),
      reason: () =>
        `its shear is ${f(shear, 1)} kN, and a lintel of any depth carries ${shearCapacity}. ${shearAdvice}`,
    },
    {
      rule: "lintel-flexure",
      ratio: ratioOf(moment, momentCapacity),
      reason: () =>
        `its moment is ${f(moment, 1)} kNm, against a capacity of ${f(momentCapacity, 1)}. ${lintel.given?.depth || lintel.given?.bars ? "Give it more depth or steel" : "Narrow the opening, or lower its head to make room for a deeper lintel"}`,
    },
    {
      rule: "lintel-steel",
      broken: neutralAxis(section, area) > Math.min(deepestAxis(section), continuousDepth),
      reason: () =>
        `${barsText(bars)} puts the neutral axis ${f(neutralAxis(section, area), 0)} mm down, past xu,max or the ${continuousDepth} mm of continuous concrete. Use less steel and more depth`,
    },
    {
      rule: "lintel-steel",
      broken: area < leastBeamSteel(section),
      reason: () => `${barsText(bars)} is less than the least steel, ${f(leastBeamSteel(section), 0)} mm²`,
    },
    {
      rule: "lintel-steel",
      broken: widthOfBars(bars) > coreWidth - 2 * sideCover,
      reason: () => `${barsText(bars)} does not fit in the ${coreWidth} mm core`,
    },
  ];
  return { figures: { depth, bars, moment, shear, momentCapacity, shearCapacity, composite }, checks };
}

function depthChoices({ room, span }: LintelCase): number[] {
  // Past half its span a beam is a deep beam, which these rules do not cover.
  const most = Math.min(room, Math.max(depths.least, Math.min(depths.most, span / 2)));
  if (most < depths.least) return [Math.max(depths.possible, Number(most.toFixed(3)))];
  const count = Math.floor((most - depths.least) / depths.step + 1e-6) + 1;
  return Array.from({ length: count }, (_, i) => Number((depths.least + i * depths.step).toFixed(3)));
}

/** The shallowest lintel, with the least steel, that both the manual and the composite model accept. */
function choose(lintel: LintelCase): Trial {
  let [byManual, strongest]: (Trial | undefined)[] = [];
  for (const depth of lintel.given?.depth ? [lintel.given.depth] : depthChoices(lintel))
    for (const bars of lintel.given?.bars ? [lintel.given.bars] : barChoices) {
      const trial = tryOut(lintel, depth, bars);
      const { moment, shear, composite } = trial.figures;
      const buildable = !trial.checks.some((check) => "broken" in check && check.broken);
      if (buildable || !strongest) strongest = trial;
      if (!passesAll(trial.checks)) continue;
      if (moment <= composite.moment && shear <= composite.shear) return trial;
      byManual ??= trial;
      // More steel adds little to the composite shear; depth does.
      if (shear > composite.shear) break;
    }
  return byManual ?? (strongest as Trial);
}

export function designLintel(lintel: LintelCase): LintelDesign {
  const { figures, checks } = choose(lintel);
  const { depth, bars, shear, moment, shearCapacity, composite } = figures;
  const over = shear > composite.shear;
  const warnings = [
    ...cautionIf(
      composite.shear < shearCapacity,
      over ? "lintel-composite-exceeded" : "lintel-composite-shear",
      () =>
        `Wu and Dare's model gives a design shear strength of ${f(composite.shear, 1)} kN, below the manual's ${shearCapacity} kN. The shear, ${f(shear, 1)} kN, is ${over ? "over the lower of the two: deepen the lintel if there is room" : "within both"}`,
    ),
    ...cautionIf(
      moment > composite.moment && moment <= figures.momentCapacity,
      "lintel-composite-flexure",
      () => `the moment, ${f(moment, 1)} kNm, is over Wu and Dare's design strength of ${f(composite.moment, 1)}`,
    ),
  ];
  const each = lintel.leaves === 2 ? " in each leaf" : "";
  const detail = `${coreWidth} × ${millimetres(depth)}, ${barsText(bars)}${each}`;
  return { ...outcomeOf(detail, checks, warnings), ...figures };
}
