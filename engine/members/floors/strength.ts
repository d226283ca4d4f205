// What a floor holds in its own plane.
import { areaPerMetre, type SpacedBars } from "../../materials/bars.ts";
import { concreteShearStrength, maxShearStress, yieldStrength, type SteelGrade } from "../../materials/grades.ts";
import type { Screed } from "../../results/floors.ts";

/** kN: 0.87 fy As. */
export const designPull = (steel: SteelGrade, area: number): number => (0.87 * yieldStrength(steel) * area) / 1000;

/** kN/m. The mesh is taken as mild steel. */
export const meshPull = (mesh: SpacedBars): number => designPull("Fe250", areaPerMetre(mesh));

/** kN/m: τc t + 0.87 fy As, up to τc,max t. `stress` is τc. */
export function screedStrength({ screed, mesh, concrete }: Omit<Screed, "length">): {
  stress: number;
  strength: number;
  atLimit: boolean;
} {
  const stress = concreteShearStrength(concrete, areaPerMetre(mesh) / screed / 1e4);
  const [reinforced, limit] = [1000 * stress * screed + meshPull(mesh), 1000 * maxShearStress[concrete] * screed];
  return { stress, strength: Math.min(reinforced, limit), atLimit: reinforced >= limit };
}
