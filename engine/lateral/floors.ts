// The floors' movements under static loads: a small dense problem under either method.
import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { remembered } from "../base/collections.ts";
import { refuse } from "../model/problems.ts";
import type { FloorMovement } from "../results/result.ts";
import type { StaticCase, FloorVector, LateralModel, Movement } from "./model.ts";

export function refuseIllConditioned(symptom: string): never {
  refuse(
    `The analysis ${symptom}, so no result is given. Look for a storey that is nearly free to slide or twist, or for wall types whose moduli differ enormously`,
  );
}

export const byFloor = (floors: FloorVector): FloorMovement[] =>
  Array.from({ length: floors.length / 3 }, (_, i) => [floors[3 * i], floors[3 * i + 1], floors[3 * i + 2]]);

function solverFor(stiffness: Float64Array, size: number, held: boolean): (loads: FloorVector) => FloorVector {
  const free = Array.from({ length: size }, (_, i) => i).filter((i) => !held || i % 3 !== 2);
  const rows = free.map((i) => free.map((j) => (stiffness[i * size + j] + stiffness[j * size + i]) / 2));
  if (!rows.every((row) => row.every(Number.isFinite))) refuseIllConditioned("found no stiffness");
  const factor = new CholeskyDecomposition(new Matrix(rows));
  if (!factor.isPositiveDefinite()) refuseIllConditioned("found a way for the floors to move freely");
  return (loads) => {
    const moved = factor.solve(Matrix.columnVector(free.map((i) => loads[i])));
    const floors = new Float64Array(size);
    free.forEach((freedom, i) => (floors[freedom] = moved.get(i, 0)));
    return floors;
  };
}

export function moveFloors(model: LateralModel, cases: readonly StaticCase[]): Movement[] {
  const solvers = new Map<Float64Array, Map<boolean, (loads: FloorVector) => FloorVector>>();
  const stiffness = { x: model.stiffness("x"), y: model.stiffness("y") };
  return cases.map(({ direction, loads, held }) => {
    const own = remembered(solvers, stiffness[direction], () => new Map());
    return {
      direction,
      floors: remembered(own, held, () => solverFor(stiffness[direction], loads.length, held))(loads),
    };
  });
}
