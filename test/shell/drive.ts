import { Matrix, solve } from "ml-matrix";
import { shellModel } from "../../engine/lateral/shell/method.ts";
import { shellSolver } from "../../engine/lateral/shell/solve.ts";
import { layOutBuilding } from "../../engine/layout/lay-out.ts";

/** The shell model alone, with the same force on every floor. `at` is in the building's coordinates. */
export function pushed(building, force, at, options = {}) {
  const layout = layOutBuilding(building);
  const byStorey = layout.storeys.map((storey) => storey.piers);
  const model = shellModel(layout, byStorey, shellSolver(layout, options)(byStorey));
  const size = 3 * byStorey.length;
  const torque = (at[0] - layout.origin[0]) * force[1] - (at[1] - layout.origin[1]) * force[0];
  const loads = Matrix.columnVector(byStorey.flatMap(() => [...force, torque]));
  const floors = Float64Array.from(solve(Matrix.from1DArray(size, size, model.stiffness("x")), loads).to1DArray());
  const { piers, bridges } = model.respond([{ direction: "x", floors }]);
  return {
    model,
    floors,
    piers: byStorey.flat().map((pier, i) => ({ pier, forces: [...piers.subarray(4 * i, 4 * i + 4)] })),
    bridges: model.bridges().map((bridge, i) => ({ ...bridge, shear: bridges[i] })),
  };
}
