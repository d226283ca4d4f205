// The least steel of a masonry wall (7.2), and the choice of the bars that its type leaves open.
import { type SpacedBars, barGroups, areaOfBars } from "../../materials/bars.ts";
import { roundedDown } from "../../materials/concrete.ts";
import { barArea } from "../../materials/grades.ts";
import type { LeastSteelRule, MasonryBars } from "../../results/systems.ts";
import { barCount, endBarOptions } from "../end-bars.ts";
import { storeyHeightOf } from "../face-load.ts";
import { masonryFace } from "./face.ts";
import { horizontalArea, isColumn, verticalArea, webArea, type MasonryPier } from "./pier.ts";
import { isReinforced } from "./rules.ts";

/** What the forces ask for: mm² at each end, and mm² per m of height. */
export interface Needs {
  end: number;
  web: number;
}

type Test = (bars: MasonryBars) => boolean;

const slack = 1e-9;

/** Of the gross section, %. */
export function steelPercentages(
  { type, length }: MasonryPier,
  bars: MasonryBars,
): { vertical: number; horizontal: number } {
  return {
    vertical: verticalArea(bars) / (1e4 * type.thickness * length),
    horizontal: horizontalArea(bars) / (1e4 * type.thickness),
  };
}

/** m; 7.2.3.2. */
export const specialSpacing = ({ length, setting }: MasonryPier): number =>
  Math.min(length / 3, storeyHeightOf(setting) / 3, 1.2);

export const leastSteelRules = {
  end: ["each end needs 100 mm² of vertical steel", "7.2.1.1"],
  endDistance: ["an end bar must lie within 200 mm of the end of a wall, and 400 mm of an opening", "7.2.1.1"],
  column: [
    "a reinforced pier no longer than four thicknesses is a column, and needs four bars and 0.25 to 4 % of steel",
    "5.8.3.1",
  ],
  vertical: ["vertical steel must give 100 mm² in every 3 m", "7.2.1.1"],
  horizontal: ["horizontal steel must be 2 × 6 at 400, or bond beams of 100 mm² at 3 m", "7.2.1.3"],
  specialVertical: [
    "type C needs vertical steel of 0.07 % and a third of the shear steel, spaced within L / 3, H / 3 and 1.2 m",
    "7.2.3",
  ],
  specialHorizontal: ["type C needs horizontal steel of 0.07 %, spaced within L / 3, H / 3 and 1.2 m", "7.2.3"],
  specialTotal: ["type C needs 0.2 % of steel over both directions", "7.2.3.1"],
} as const satisfies Record<LeastSteelRule, readonly [cause: string, clause: string]>;

function leastSteelTests(pier: MasonryPier, web: number): Record<LeastSteelRule, Test> {
  const special =
    (test: (bars: MasonryBars, vertical: number, horizontal: number) => boolean): Test =>
    (bars) => {
      if (pier.type.type !== "C") return true;
      const { vertical, horizontal } = steelPercentages(pier, bars);
      return test(bars, vertical + slack, horizontal + slack);
    };
  const close = specialSpacing(pier) + slack;
  return {
    end: ({ end }) => areaOfBars(end) >= 100,
    // A larger group reaches nearer to the end than its centre.
    endDistance: ({ end }) => pier.length - pier.depth <= 0.4 + slack || barCount(end) > 2,
    column(bars) {
      if (!isReinforced(pier.type) || !isColumn(pier)) return true;
      const percentage = verticalArea(bars) / (1e4 * pier.area);
      return 2 * barCount(bars.end) + bars.vertical.count >= 4 && percentage >= 0.25 && percentage <= 4;
    },
    vertical: ({ vertical: { count, diameter, spacing } }) =>
      spacing <= 3 + slack && (count === 0 || (3 * barArea(diameter)) / spacing >= 100),
    horizontal(bars) {
      const { count, diameter, spacing } = bars.horizontal;
      const bedJoints = horizontalArea(bars) >= (2 * barArea(6)) / 0.4 - slack;
      return spacing <= 3 + slack && (bedJoints || count * barArea(diameter) >= 100);
    },
    specialVertical: special(
      (bars, vertical) =>
        vertical >= 0.07 && bars.vertical.spacing <= close && verticalArea(bars) / pier.length >= web / 3,
    ),
    specialHorizontal: special((bars, _, horizontal) => horizontal >= 0.07 && bars.horizontal.spacing <= close),
    specialTotal: special((_, vertical, horizontal) => vertical + horizontal >= 0.2),
  };
}

export function brokenRules(pier: MasonryPier, bars: MasonryBars, web: number): LeastSteelRule[] {
  const tests = leastSteelTests(pier, web);
  return (Object.keys(tests) as LeastSteelRule[]).filter((rule) => !tests[rule](bars));
}

/** A reinforced column's bars are tied as in concrete: 6 mm, within 16 bars, 48 ties and its least side. */
export function columnTies(pier: MasonryPier, { end }: MasonryBars): SpacedBars | undefined {
  if (!isColumn(pier)) return undefined;
  const thinnest = Math.min(...barGroups(end).map(({ diameter }) => diameter));
  const widest = Math.min(0.016 * thinnest, 0.048 * 6, pier.type.thickness, pier.length);
  return { diameter: 6, spacing: roundedDown(widest, 0.025) };
}

const spacings = [3, 2, 1.5, 1.2, 1, 0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.15, 0.1];

function verticalOptions({ type, length, depth }: MasonryPier): MasonryBars["vertical"][] {
  const between = 2 * depth - length;
  const { verticalBarDiameter: diameter, verticalBarSpacing: spacing } = type;
  return (diameter ? [diameter] : [10, 12, 16])
    .flatMap((diameter) =>
      (spacing ? [spacing] : spacings).map((widest) => {
        const bays = Math.max(1, Math.ceil(between / widest - 1e-6));
        return { count: bays - 1, diameter, spacing: between / bays };
      }),
    )
    .sort((a, b) => a.count * a.diameter ** 2 - b.count * b.diameter ** 2);
}

function horizontalOptions({ type }: MasonryPier): MasonryBars["horizontal"][] {
  const { horizontalBarDiameter: diameter, horizontalBarSpacing: spacing, barsPerCourse: count } = type;
  return (diameter ? [diameter] : [6, 8, 10, 12])
    .flatMap((diameter) => (spacing ? [spacing] : spacings).map((spacing) => ({ count, diameter, spacing })))
    .sort((a, b) => a.diameter ** 2 / a.spacing - b.diameter ** 2 / b.spacing);
}

/** The first option that passes every test. The last tests are dropped until one does. */
function firstThat(options: MasonryBars[], ...tests: Test[]): MasonryBars {
  return options.find((bars) => tests.every((test) => test(bars))) ?? firstThat(options, ...tests.slice(0, -1));
}

/** The type's own bars where it gives them, and elsewhere the lightest that will do. */
export function chooseBars(pier: MasonryPier, needs: Needs): MasonryBars {
  const least = leastSteelTests(pier, needs.web);
  const all = pier.type.endBars
    ? [pier.type.endBars]
    : endBarOptions(pier.area, isReinforced(pier.type) && isColumn(pier) ? "2x10" : undefined);
  const enough = all.filter((bars) => areaOfBars(bars) >= needs.end);
  const ends = enough.length > 0 ? enough : all.slice(-1);
  const [verticals, horizontals] = [verticalOptions(pier), horizontalOptions(pier)];
  const across = (bars: MasonryBars, ...more: Test[]): MasonryBars =>
    firstThat(
      horizontals.map((horizontal) => ({ ...bars, horizontal })),
      least.horizontal,
      least.specialHorizontal,
      (own) => webArea(pier, own) >= needs.web,
      ...more,
    );
  const { horizontal } = across({ end: ends[0], vertical: verticals[0], horizontal: horizontals[0] });
  const upright = firstThat(
    ends.flatMap((end) => verticals.map((vertical) => ({ end, vertical, horizontal }))),
    least.vertical,
    least.column,
    least.specialVertical,
    (bars) => !isReinforced(pier.type) || masonryFace(pier, bars).ratio <= 1,
    least.specialTotal,
  );
  return across(upright, least.specialTotal);
}
