// What the solver cannot do, in the engineer's terms.
import type { Layout } from "../../layout/layout.ts";
import { refuse } from "../../model/problems.ts";
import { listed } from "../../base/wording.ts";
import { SingularError, TooLargeError } from "../../solver/structure.ts";
import type { MeshedPier } from "./line-mesh.ts";

/** Bytes: what a browser's worker can be relied on to get. */
export const memoryLimit = 1.5 * 2 ** 30;

/** `near` is the piers that were being solved, or for the whole building a way to find those at an unknown. */
export function refuseUnsolved(
  error: unknown,
  { building, storeys }: Layout,
  near: readonly MeshedPier[] | ((unknown: number) => readonly MeshedPier[]),
): never {
  const wallsOf = (piers: readonly MeshedPier[]): string[] => [...new Set(piers.map(({ pier }) => pier.wall.id))];
  if (error instanceof TooLargeError) {
    const walls = typeof near === "function" ? [] : wallsOf(near);
    const place = walls.length > 0 ? ` (it ran out at wall ${listed(walls)})` : "";
    const coarser = building.analysis.mesh === "fine" ? "use the normal mesh, " : "";
    refuse(
      `The shell model needs more than the ${memoryLimit / 2 ** 30} GB of memory that it is allowed${place}. Divide very long walls, ${coarser}analyse the building in parts between its movement joints, or use the storey method`,
      { walls },
    );
  }
  if (error instanceof SingularError) {
    const piers = typeof near === "function" ? near(error.unknown) : near;
    const walls = wallsOf(piers);
    const place = walls.length > 0 ? ` at wall ${listed(walls)}` : "";
    refuse(
      `The shell model cannot be solved${place}: the stiffnesses that meet there are too unequal for the arithmetic. Check the walls' moduli and thicknesses, and the tie beam's size and stiffnessFactor`,
      { walls, plan: piers.length > 0 ? storeys[piers[0].pier.storey].storey.plan : undefined },
    );
  }
  throw error;
}
