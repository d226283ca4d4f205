// Stress contours, laid on both faces of each pier. The plan shows the stresses at the piers' feet.
import { DoubleSide } from "three";
import type { PierStresses, Point } from "../../engine/index.ts";
import { minus, pointAt } from "../../engine/internal.ts";
import { leftOf, lineOf } from "../editing/segments.ts";
import type { Vertices } from "./Geometry.tsx";
import type { SceneStorey } from "./model.ts";
import { stressColours } from "./palette.ts";
import { channelsOf, floorMovementShader } from "./solid-material.ts";

export interface Contours {
  piers: readonly PierStresses[];
  field: "vertical" | "shear";
  /** MPa at which the first band of colour begins. Each further band begins at twice the last. */
  step: number;
}

const vertexShader = /* glsl */ `
  attribute vec4 node; // The unit vector out of the face, the thickness, and the stress in steps.
  uniform float leastThickness;
  varying float stress;
  flat varying float light;
  ${floorMovementShader}
  void main() {
    vec2 plan = position.xy + node.xy * (max(node.z, leastThickness) / 2.0 + 0.003);
    gl_Position = projectionMatrix * modelViewMatrix * vec4(moved(vec3(plan, position.z)), 1.0);
    stress = node.w;
    light = leastThickness > 0.0 ? 1.0 : 0.92 + 0.06 * (node.y * node.y - node.x * node.x);
  }`;

const fragmentShader = /* glsl */ `
  uniform vec3 colours[${stressColours.length}];
  varying float stress;
  flat varying float light;
  void main() {
    float band = sign(stress) * clamp(floor(log2(abs(stress) + 1e-6)) + 1.0, 0.0, 3.0);
    gl_FragColor = vec4(colours[int(band + 3.5)] * light, 1.0);
  }`;

/** A row of a pier's mesh, the face that it is drawn on (1 or −1), and its level. */
type Row = [row: number, side: number, level: number];

export const contourMaterial = {
  vertexShader,
  fragmentShader,
  side: DoubleSide,
  polygonOffset: true,
  polygonOffsetFactor: -0.5,
};
export const contourColours = { value: stressColours.flatMap(channelsOf) };

export function contourVertices(contours: Contours, storey: SceneStorey, origin: Point, flat: boolean): Vertices {
  const sheetsOf = ({ up }: PierStresses): Row[][] =>
    flat
      ? [[1, -1].map((side): Row => [0, side, storey.top + 0.002])]
      : [1, -1].map((side) => up.map((height, row): Row => [row, side, storey.foot + height]));
  const [positions, nodes, indices]: number[][] = [[], [], []];
  const thicknesses = new Map(storey.piers.map(({ pier }) => [pier.id, pier.section.thickness]));
  for (const pier of contours.piers) {
    const thickness = pier.storey === storey.layout.storey.name ? thicknesses.get(pier.pier) : undefined;
    if (thickness === undefined) continue;
    const line = { ...lineOf(pier), origin: minus(pier.from, origin) };
    const [x, y] = leftOf(line.direction);
    const columns = pier.along.length;
    for (const rows of sheetsOf(pier))
      rows.forEach(([row, side, level], j) =>
        pier.along.forEach((station, column) => {
          const node = positions.length / 3;
          positions.push(...pointAt(line, station), level);
          nodes.push(x * side, y * side, thickness, pier[contours.field][row * columns + column] / contours.step);
          if (j > 0 && column > 0)
            indices.push(node, node - 1, node - columns, node - 1, node - columns - 1, node - columns);
        }),
      );
  }
  return { position: positions, node: nodes, index: indices };
}
