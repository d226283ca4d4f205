// A pier's shear, axial and face ratios are on its length less the vents that the worst level cuts.
import { figure as f } from "../base/wording.ts";
import { statusAt } from "../results/check.ts";
import type { CheckName, PierResult } from "../results/result.ts";
import { noCapacity, step, type Working } from "../results/working.ts";
import type { Checker, Section } from "./system.ts";

/** A GFRG pier has no `outOfPlane` yet: its face load has the net length in it. */
const onNetLength: readonly string[] = ["shear", "axial", "outOfPlane"] satisfies CheckName[];

const scaled = (ratios: PierResult["ratios"], factor: number): PierResult["ratios"] =>
  Object.fromEntries(
    Object.entries(ratios).map(([name, ratio]) => [
      name,
      onNetLength.includes(name) ? Math.min(ratio * factor, noCapacity) : ratio,
    ]),
  );

/** The section itself, if the pier has no `netLength`. */
export function lessVents(section: Section, { length, netLength }: Pick<PierResult, "length" | "netLength">): Section {
  if (netLength === undefined) return section;
  const factor = length / netLength;
  const reworked = (working: Working, { ratios }: PierResult): Working => {
    const ratio = ratios[working.id as CheckName];
    if (ratio === undefined || !onNetLength.includes(working.id)) return working;
    const values = `${f(ratio / factor)} × ${f(length)} / ${f(netLength)}`;
    const status = statusAt(ratio, working.id === "shear" ? section.shearAllowance : 1);
    return {
      ...working,
      steps: [...working.steps, step("On the length less vents", "ratio × L / Ln", values, ratio, "", 3)],
      ratio,
      status,
      advice: status === "fail" ? (working.advice ?? "Put fewer vents at one level.") : undefined,
    };
  };
  const weakened = (whole: Checker): Checker => ({
    check(demands) {
      const checks = whole.check(demands);
      return { ...checks, ratios: scaled(checks.ratios, factor) };
    },
    explain: (pier) =>
      whole.explain({ ...pier, ratios: scaled(pier.ratios, 1 / factor) }).map((working) => reworked(working, pier)),
  });
  const { placed } = section;
  return {
    ...section,
    ...weakened(section),
    coreShear: section.coreShear && section.coreShear / factor,
    placed: placed && ((setting) => weakened(placed(setting))),
  };
}
