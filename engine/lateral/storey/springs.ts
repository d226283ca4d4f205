// One storey as springs under a rigid floor (manual Annexure 2).
import { between, cross, minus, type Point } from "../../base/points.ts";
import { directionOf, pierHeight, type Pier } from "../../layout/piers.ts";
import type { AnalysisSettings } from "../../model/schema.ts";
import type { Direction } from "../../results/systems.ts";
import type { Section } from "../../walls/system.ts";

type Stiffness = AnalysisSettings["stiffness"];

export interface Spring {
  /** kN/m. */
  stiffness: number;
  /** The pier's movement along itself for each of the floor's. */
  arm: [number, number, number];
  /** From the layout's origin. */
  centre: Point;
  /** EA, kN. */
  axial: number;
  direction: Direction;
  /** The foot and top moments for unit shear, m. */
  footLever: number;
  topLever: number;
}

/** kN/m, from EI in kNm² and the web's GA in kN. */
export function springStiffness(bending: number, shearing: number, height: number, ends: Stiffness): number {
  const flexure = height ** 3 / ((ends === "cantilever" ? 3 : 12) * bending);
  return 1 / (ends === "flexure" ? flexure : flexure + (1.2 * height) / shearing);
}

/** kN/m, of a rectangle. */
export function pierStiffness(section: Section, length: number, height: number, ends: Stiffness): number {
  const modulus = section.modulus * 1000;
  const bending = (modulus * section.thickness * length ** 3) / 12;
  const shearing = (modulus / (2 * (1 + section.poisson))) * section.thickness * length;
  return springStiffness(bending, shearing, height, ends);
}

export function springOf(pier: Pier, storeyHeight: number, origin: Point, settings: AnalysisSettings): Spring {
  const { section, length } = pier;
  const height = pierHeight(pier, storeyHeight, settings);
  const centre = minus(between(pier.from, pier.to, 0.5), origin);
  const footLever = settings.stiffness === "cantilever" ? height : height / 2;
  return {
    stiffness: pierStiffness(section, length, height, settings.stiffness),
    arm: [pier.along[0], pier.along[1], cross(centre, pier.along)],
    centre,
    axial: section.modulus * 1000 * section.thickness * length,
    direction: directionOf(pier),
    footLever,
    topLever: footLever - height,
  };
}

/** K = Σ k a aᵀ, row by row. */
export function storeyStiffness(springs: readonly Spring[]): Float64Array {
  const K = new Float64Array(9);
  for (const { stiffness, arm } of springs)
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) K[3 * i + j] += stiffness * arm[i] * arm[j];
  return K;
}

/** The point, from the layout's origin, where a force does not turn the storey. */
export function rigidityCentre([xx, xy, xr, , yy, yr]: Float64Array): Point {
  const determinant = xx * yy - xy * xy;
  return [(xx * yr - xy * xr) / determinant, (xy * yr - yy * xr) / determinant];
}
