// Affine maps of the plan. Heights are dropped.
import type { Point } from "../../engine/index.ts";
import type { DxfRecord } from "./records.ts";

/** Takes (x, y) to (a x + c y + e, b x + d y + f). */
export type Placement = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const inPlace: Placement = [1, 0, 0, 1, 0, 0];

export const turned = ([a, b, c, d]: Placement, x: number, y: number): Point => [a * x + c * y, b * x + d * y];

export const placed = (by: Placement, x: number, y: number): Point => [
  by[0] * x + by[2] * y + by[4],
  by[1] * x + by[3] * y + by[5],
];

/** `inner` first, then `outer`. */
export const within = (outer: Placement, inner: Placement): Placement => [
  ...turned(outer, inner[0], inner[1]),
  ...turned(outer, inner[2], inner[3]),
  ...placed(outer, inner[4], inner[5]),
];

type Vector = [number, number, number];

const crossed = ([a, b, c]: Vector, [x, y, z]: Vector): Vector => [b * z - c * y, c * x - a * z, a * y - b * x];

function unit([x, y, z]: Vector): Vector {
  const length = Math.hypot(x, y, z);
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1];
}

export const extrusionOf = (record: DxfRecord): Vector =>
  unit([record.number(210), record.number(220), record.number(230, 1)]);

/** From an entity's own coordinates to its owner's, by the DXF reference's arbitrary axis algorithm. */
export function objectPlacement(record: DxfRecord, elevation: number): Placement {
  const normal = extrusionOf(record);
  if (normal[2] === 1) return inPlace;
  const upright = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const x = unit(crossed(upright ? [0, 1, 0] : [0, 0, 1], normal));
  const y = crossed(normal, x);
  return [x[0], x[1], y[0], y[1], normal[0] * elevation, normal[1] * elevation];
}
