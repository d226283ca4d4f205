// From floor movements back to the movements inside each bay, and the forces that they give.
import { largest } from "../../base/collections.ts";
import type { Pier } from "../../layout/piers.ts";
import { recover } from "../../solver/condense.ts";
import { held } from "../../solver/structure.ts";
import type { FloorVector, Response } from "../model.ts";
import type { Gauge } from "./bay.ts";
import type { PlacedBay } from "./frame.ts";
import type { Solution } from "./solve.ts";

/** Visits each bay with the values of its unknowns, one for each movement. They last only for the visit. */
export function visitBays(
  { bays, frame, condensation }: Solution,
  movements: readonly FloorVector[],
  visit: (placed: PlacedBay, values: Float64Array, line: number) => void,
): void {
  const cases = movements.length;
  const drifts = frame.kept.flatMap((row) => movements.map((floors) => floors[row] - (row < 3 ? 0 : floors[row - 3])));
  const joints = recover(condensation, drifts, cases);
  const room = cases * largest(bays, (ofLine) => largest(ofLine, ({ bay }) => bay.condensation.unknowns));
  const edges = new Float64Array(room);
  const into = new Float64Array(room);
  let index = 0;
  bays.forEach((ofLine, line) => {
    for (const placed of ofLine) {
      const { unknowns, terms, matrix } = frame.parts[index++];
      edges.fill(0, 0, matrix.size * cases);
      for (let term = 0; term < unknowns.length; term++) {
        const to = terms.rows[term] * cases;
        const from = unknowns[term] * cases;
        const weight = terms.weights[term];
        for (let i = 0; i < cases; i++) edges[to + i] += weight * joints[from + i];
      }
      visit(placed, recover(placed.bay.condensation, edges, cases, { into }), line);
    }
  });
}

/** Writes a gauge's readings from `at`: each case's rows in turn. */
function read(
  { unknowns, rows, scale }: Gauge,
  values: Float64Array,
  cases: number,
  to: Float64Array,
  at: number,
): void {
  const stride = rows.length;
  for (let row = 0; row < stride; row++) {
    const weights = rows[row];
    // Three cases at a time share the cost of each look-up. Past the last case, it is read again.
    for (let first = 0; first < cases; first += 3) {
      const second = Math.min(first + 1, cases - 1);
      const third = Math.min(first + 2, cases - 1);
      let a = 0;
      let b = 0;
      let c = 0;
      for (let j = 0; j < unknowns.length; j++) {
        const unknown = unknowns[j];
        if (unknown === held) continue;
        const weight = weights[j];
        const from = unknown * cases;
        a += weight * values[from + first];
        b += weight * values[from + second];
        c += weight * values[from + third];
      }
      to[at + first * stride + row] = scale * a;
      to[at + second * stride + row] = scale * b;
      to[at + third * stride + row] = scale * c;
    }
  }
}

export function respond(
  solution: Solution,
  indexOf: ReadonlyMap<Pier, number>,
  bridgeCount: number,
  movements: readonly FloorVector[],
): Response {
  const cases = movements.length;
  const piers = new Float64Array(indexOf.size * cases * 4);
  const bridges = new Float64Array(bridgeCount * cases);
  let nextBridge = 0;
  visitBays(solution, movements, ({ place, bay }, values) => {
    place.piers.forEach(({ pier }, p) => {
      const at = indexOf.get(pier)! * cases * 4;
      read(bay.piers[p], values, cases, piers, at);
      // Shear and moments are signed by the way the wall was drawn; axial force is not.
      if (pier.wall.sense < 0) for (let i = 0; i < 4 * cases; i++) if (i % 4 !== 1) piers[at + i] *= -1;
    });
    for (const gauge of bay.bridges) read(gauge, values, cases, bridges, cases * nextBridge++);
  });
  return { piers, bridges };
}
