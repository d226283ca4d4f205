// A tie beam's links, for the shear that it carries over joints and openings (IS 456 40.4).
import { tieCapacity, tieDepth } from "../../lateral/shell/tie-beam.ts";
import { spacedText, areaPerMetre } from "../../materials/bars.ts";
import { roundedDown } from "../../materials/concrete.ts";
import { concreteShearStrength } from "../../materials/grades.ts";
import type { TieBeam, TieLinks } from "../../results/members.ts";
import { designPull } from "../floors/strength.ts";

type Section = Pick<TieBeam, "width" | "depth" | "concrete">;

/** Where the concrete takes all of the shear. */
const nominal: TieLinks = { diameter: 6, spacing: 0.15, legs: 2 };
/** Lightest first. */
const sizes = [
  ...[0.15, 0.125, 0.1].map((spacing) => [6, spacing]),
  ...[0.15, 0.125, 0.1, 0.075].map((spacing) => [8, spacing]),
  ...[0.1, 0.075].map((spacing) => [10, spacing]),
  [12, 0.075],
];

export const linksText = (links: TieLinks): string =>
  spacedText(links) + (links.legs > 2 ? `, ${links.legs} legs` : "");

/** τc in MPa and τc b d in kN, with half of the bars in tension. */
export function concreteShear(section: Section, area: number): { stress: number; shear: number } {
  const web = section.width * tieDepth(section);
  const stress = concreteShearStrength(section.concrete, area / 2 / web / 1e4);
  return { stress, shear: 1000 * stress * web };
}

/** kN: 0.87 fy Asv d / sv, in mild steel. */
export const linkShear = (section: Section, links: TieLinks): number =>
  designPull("Fe250", links.legs * areaPerMetre(links)) * tieDepth(section);

/** The lightest links for a factored shear, or for τc,max b d if that is less. */
export function linksFor(section: Section, area: number, shear: number): TieLinks {
  const left = Math.min(shear, tieCapacity(section)) - concreteShear(section, area).shear;
  if (left <= 0) return nominal;
  // 26.5.1.5.
  const widest = Math.max(0.005, roundedDown(0.75 * tieDepth(section), 0.005));
  for (let legs = 2; ; legs += 2)
    for (const [diameter, spacing] of sizes) {
      const links = { diameter, spacing: Math.min(spacing, widest), legs };
      if (linkShear(section, links) >= left) return links;
    }
}
