// The shear and moment on a floor's cuts: the sum of the piers' forces and the floor's own load on one side.
import { sum } from "../../base/collections.ts";
import { dot } from "../../base/points.ts";
import type { CutFloor } from "../../layout/floor-cuts.ts";
import type { Pier } from "../../layout/piers.ts";
import { Moments } from "../../loads/weight.ts";
import type { Reading } from "../solve.ts";
import { spreadLine } from "./cells.ts";

/** A pier beneath a floor or on it. */
export interface Pushing {
  pier: Pier;
  /** Its place among the building's piers. */
  index: number;
  /** 1 if its shear pushes the floor from its `from` end to its `to` end, as one above does; else −1. */
  sense: number;
}

/** Adds the load that balances the piers' forces, spread over `cells` as a rigid body's inertia is. */
function addBalance(forces: Float64Array, at: number, stride: number, cells: readonly Moments[], whole: Moments): void {
  let [x, y, torque] = [0, 0, 0];
  for (let i = at; i < forces.length; i += stride) {
    x -= forces[i];
    y -= forces[i + 1];
    torque -= forces[i + 2];
  }
  const [cx, cy] = [whole.x / whole.weight, whole.y / whole.weight];
  const spin = (torque - cx * y + cy * x) / Math.max(1e-9, whole.polar - whole.weight * (cx * cx + cy * cy));
  const [ax, ay] = [x / whole.weight + spin * cy, y / whole.weight - spin * cx];
  for (let k = 0, i = at; k < cells.length; k++, i += stride) {
    const cell = cells[k];
    forces[i] += ax * cell.weight - spin * cell.y;
    forces[i + 1] += ay * cell.weight + spin * cell.x;
    forces[i + 2] += ay * cell.x - ax * cell.y + spin * cell.polar;
  }
}

/**
 * Reads each cut's shear, then its moment about the middle of its chords. The floor's own load is whatever balances the
 * piers, so a mode, an accidental torque or a given weight needs no rule of its own.
 */
export function cutReading(floor: CutFloor, piers: readonly Pushing[], weights: Moments[], faces: Moments[]): Reading {
  const { frame, slices, cuts, cellCount } = floor;
  // For each part of a pier in a cell: the two, then what unit shear adds along the span, along the load and in torque.
  const terms: number[] = [];
  for (const { pier, index, sense } of piers) {
    const [x, y] = [sense * dot(pier.along, frame.span), sense * dot(pier.along, frame.load)];
    spreadLine(floor, pier.from, pier.to, (cell, fraction, start) =>
      terms.push(index, cell, fraction * x, fraction * y, fraction * (start[0] * y - start[1] * x)),
    );
  }
  const spreadOver = (cells: Moments[]): [Moments[], Moments] => {
    const whole = new Moments([0, 0]);
    for (const cell of cells) whole.add(cell, 1);
    return [cells, whole];
  };
  const spreads = {
    wind: spreadOver(faces),
    seismic: spreadOver(sum(weights, ({ weight }) => weight) > 1e-9 ? weights : faces),
  };

  return (pierForces, actions) => {
    const count = actions.length;
    const stride = 3 * count;
    const forces = new Float64Array(cellCount * stride);
    for (let t = 0; t < terms.length; t += 5) {
      const [x, y, torque] = [terms[t + 2], terms[t + 3], terms[t + 4]];
      for (let c = 0, from = 4 * count * terms[t], to = stride * terms[t + 1]; c < count; c++, from += 4, to += 3) {
        forces[to] += x * pierForces[from];
        forces[to + 1] += y * pierForces[from];
        forces[to + 2] += torque * pierForces[from];
      }
    }
    actions.forEach((action, c) => addBalance(forces, 3 * c, stride, ...spreads[action]));

    const values = new Float64Array(2 * cuts.length * count);
    const [passed, ofWing] = [new Float64Array(stride), new Float64Array(stride)];
    const add = (to: Float64Array, cell: number): void => {
      for (let i = 0; i < stride; i++) to[i] += forces[cell * stride + i];
    };
    let slice = 0;
    cuts.forEach(({ index, wing, station, chords }, k) => {
      for (; slice <= index; slice++) for (const cell of slices[slice]) add(passed, cell.index);
      const body = wing ? ofWing.fill(0) : passed;
      if (wing) for (const cell of wing) add(body, cell);
      const middle = (chords[0].place + chords[1].place) / 2;
      for (let c = 0; c < count; c++) {
        values[2 * k * count + c] = body[3 * c + 1];
        values[(2 * k + 1) * count + c] = body[3 * c + 2] - station * body[3 * c + 1] + middle * body[3 * c];
      }
    });
    return values;
  };
}
