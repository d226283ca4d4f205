// The rules that concern a building's masonry piers together.
import { is2002 } from "../../model/is1893.ts";
import type { Site } from "../../model/schema.ts";
import type { MasonryType } from "../../model/wall-types/masonry.ts";
import type { RuleId } from "../../results/catalogue.ts";
import { type Check, brokenBy } from "../../results/check.ts";
import { type Remark, pierWarning, finding, type Review } from "../../results/findings.ts";
import type { PierResult } from "../../results/result.ts";
import type { LeastSteelRule } from "../../results/systems.ts";
import type { CheckedPier } from "../system.ts";
import { masonryFace } from "./face.ts";
import { isColumn, masonryPier, type MasonryPier } from "./pier.ts";
import { isReinforced } from "./rules.ts";
import { leastSteelRules } from "./steel.ts";
import { guidelines, masonryAdvice } from "./working.ts";

type Checked = CheckedPier<MasonryType>;

const zonesOf: Record<MasonryType["type"], Site["zone"][]> = {
  unreinforced: ["II"],
  A: ["II", "III"],
  B: ["II", "III", "IV", "V"],
  C: ["II", "III", "IV", "V"],
};

export const masonryFailures = {
  shear: [`the masonry's shear is over what is permissible. ${masonryAdvice.shear}`, guidelines("5.9, 6.1.4")],
  axial: [`the masonry's axial load is over what is permissible. ${masonryAdvice.axial}`, guidelines("6.1")],
  interaction: [
    `axial load and moment overstress the masonry or its steel. ${masonryAdvice.interaction}`,
    guidelines("6.1.2, 6.1.3"),
  ],
  outOfPlane: [
    `bending out of plane overstresses the masonry. ${masonryAdvice.outOfPlane}`,
    guidelines("6.1.1, 6.1.3"),
  ],
} as const;

const placed =
  (test: (pier: MasonryPier) => boolean) =>
  ({ type, pier: { length, setting } }: Checked): boolean =>
    setting !== undefined && test(masonryPier(type, length, setting));

export function reviewMasonry(piers: readonly Checked[], site: Site): Review {
  type Test = (own: Checked) => boolean;
  const those = (test: Test): PierResult[] => piers.filter(test).map(({ pier }) => pier);
  const fail = (rule: RuleId, cause: string, clause: string, test: Test): Check[] =>
    brokenBy(those(test), rule, cause, clause);
  const warn = (rule: string, cause: string, clause: string, test: Test): Remark[] =>
    pierWarning(rule, cause, clause, those(test));
  const note = (rule: string, message: string, clause: string, test: (type: MasonryType) => boolean): Remark[] =>
    piers.some(({ type }) => test(type)) ? [finding("note", rule, message, clause)] : [];
  const checks = [
    ...Object.entries(leastSteelRules).flatMap(([rule, [cause, clause]]) =>
      fail(
        "least-steel",
        cause,
        guidelines(clause),
        ({ pier }) => !!pier.masonry?.broken.includes(rule as LeastSteelRule),
      ),
    ),
    ...fail(
      "masonry-zone",
      `masonry that is designed as unreinforced is not allowed in zone ${site.zone}. Use type ${site.zone === "III" ? "A, " : ""}B or C`,
      guidelines("Table 3"),
      ({ type }) => !zonesOf[type.type].includes(site.zone),
    ),
    ...fail(
      "slenderness",
      "too slender to carry load at all. Thicken the wall",
      "IS 1905 Tables 7 and 9",
      ({ pier }) => pier.masonry?.ks === 0,
    ),
    ...fail(
      "masonry-thickness",
      "a bearing wall of masonry must be 230 mm thick",
      guidelines("4.5.1"),
      ({ type }) => type.thickness < 0.19,
    ),
    ...fail(
      "mortar",
      "reinforced masonry needs mortar H1 or H2",
      guidelines("3.2.1"),
      ({ type }) => isReinforced(type) && type.mortar.startsWith("M"),
    ),
    ...fail(
      "column-slenderness",
      "no longer than four thicknesses and held by no cross wall, so a column, whose height may be 15 thicknesses, or 20 if reinforced. Thicken or lengthen it",
      guidelines("4.4.2"),
      placed((own) => isColumn(own) && own.slenderness > (isReinforced(own.type) ? 20 : 15) + 1e-9),
    ),
  ];
  const findings = [
    ...warn(
      "masonry-thickness",
      "thinner than the 230 mm that the guidelines ask of a bearing wall, though their own examples use 200",
      guidelines("4.5.1"),
      ({ type }) => type.thickness >= 0.19 && type.thickness < 0.23,
    ),
    ...warn(
      "mortar",
      "the permissible shear is for mortar M1 or better, and theirs is M2",
      "IS 1905 5.4.3",
      ({ type }) => !isReinforced(type) && type.mortar === "M2",
    ),
    ...warn(
      "face-span",
      "it relies on its bars out of plane, over a span of more than 35 effective depths",
      guidelines("4.4.1"),
      placed((own) => isReinforced(own.type) && 2 * own.slenderness > 35 && masonryFace(own).ratio > 1),
    ),
    ...warn(
      "end-distance",
      "the centre of the end bars is over 200 mm in. One bar must be within that of the end of a wall",
      guidelines("7.2.1.1"),
      placed((own) => own.type.type !== "unreinforced" && own.length - own.depth > 0.2 + 1e-9),
    ),
    ...note(
      "masonry-steel",
      "Masonry bars that a wall type leaves open are chosen pier by pier. The result holds only with the bars in the masonry tables",
      guidelines("7.2"),
      (type) =>
        type.type !== "unreinforced" &&
        !(
          type.endBars &&
          type.verticalBarSpacing &&
          type.verticalBarDiameter &&
          type.horizontalBarSpacing &&
          type.horizontalBarDiameter
        ),
    ),
    ...note(
      "masonry-eccentricity",
      "Vertical load is taken to act at the centre of a masonry wall unless its type gives an eccentricity. A slab on one side only bears further out",
      "IS 1905 Table 9",
      (type) => type.eccentricity === 0,
    ),
    ...note(
      "masonry-reduction",
      "The guidelines give R = 4 for type C with IS 1893:2002. The 2016 edition is reported to give reinforced masonry 3; confirm it",
      guidelines("Table 3"),
      (type) => type.type === "C" && !is2002(site),
    ),
  ];
  return {
    checks,
    findings,
    notChecked: [
      "Masonry: the strength of its units, laps and anchorage, the bars round openings, its span between vertical bars, and its ties to the floors",
    ],
  };
}
