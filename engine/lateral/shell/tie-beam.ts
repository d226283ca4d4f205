// The tie beam: Timoshenko elements that bend in the plane of their wall.
import { concreteModulus, concretePoisson, maxShearStress } from "../../materials/grades.ts";
import type { AnalysisSettings } from "../../model/schema.ts";
import { condense } from "../../solver/condense.ts";
import { symmetricMatrix, type SymmetricMatrix } from "../../solver/symmetric.ts";
import { metres } from "./grid.ts";

export interface TieSection {
  /** E and G in kN/m², with the stiffness factor. */
  modulus: number;
  shearModulus: number;
  area: number;
  shearArea: number;
  inertia: number;
}

export function tieSection({ width, depth, concrete, stiffnessFactor }: AnalysisSettings["tieBeam"]): TieSection {
  const modulus = 1000 * concreteModulus(concrete) * stiffnessFactor;
  const area = width * depth;
  const shearModulus = modulus / (2 * (1 + concretePoisson));
  return { modulus, shearModulus, area, shearArea: area / 1.2, inertia: (area * depth * depth) / 12 };
}

/** m, from the face to the middle of the bars. */
const barInset = 0.03;

/** d, in m. */
export const tieDepth = ({ depth }: { depth: number }): number => Math.max(depth - barInset, depth / 2);

/** τc,max b d in kN (IS 456 40.2.3): the most that any links could make the section carry. */
export function tieCapacity(beam: Pick<AnalysisSettings["tieBeam"], "width" | "depth" | "concrete">): number {
  return 1000 * maxShearStress[beam.concrete] * beam.width * tieDepth(beam);
}

/**
 * A length of beam is exactly two springs. With w and θ at its ends, `shear` resists w₁ − w₂ + (θ₁ + θ₂) L / 2,
 * and `bending` resists θ₁ − θ₂.
 */
export function tieSprings(section: TieSection, length: number): { shear: number; bending: number } {
  const flexural = section.modulus * section.inertia;
  const shear = 1 / (length ** 3 / (12 * flexural) + length / (section.shearModulus * section.shearArea));
  return { shear, bending: flexural / length };
}

function lengthStiffness(section: TieSection, length: number, left = 1): SymmetricMatrix {
  const { shear, bending } = tieSprings(section, length);
  const slip = [1, length / 2, -1, length / 2];
  const kink = [0, 1, 0, -1];
  return symmetricMatrix(4, (i, j) => left * shear * slip[i] * slip[j] + bending * kink[i] * kink[j]);
}

/**
 * A piece of beam through `stations` (microns), condensed to their vertical freedoms, followed by the rotation of
 * each end at which the beam goes on. `softened` is the part of its stiffness in shear that each length has left.
 */
export function condenseTie(
  section: TieSection,
  stations: readonly number[],
  goesOnBefore: boolean,
  goesOnAfter: boolean,
  softened?: readonly number[],
): SymmetricMatrix {
  const count = stations.length;
  const parts = stations.slice(1).map((station, i) => ({
    matrix: lengthStiffness(section, metres(station - stations[i]), softened?.[i]),
    scale: 1,
    unknowns: [i, count + i, i + 1, count + i + 1],
  }));
  const kept = stations.map((_, i) => i);
  const inner: number[] = [];
  for (let i = 0; i < count; i++)
    ((i === 0 && goesOnBefore) || (i === count - 1 && goesOnAfter) ? kept : inner).push(count + i);
  return condense({ parts, kept, unknowns: 2 * count }, inner.length > 0 ? [inner] : []).matrix;
}
