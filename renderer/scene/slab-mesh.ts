// The floor on top of a storey: its slabs, with their edges.
import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
} from "three";
import type { Point } from "../../engine/index.ts";
import type { FloorSlab } from "../../engine/internal.ts";
import { sidesOf } from "../editing/segments.ts";
import { fanOf } from "./members.ts";
import type { Palette } from "./palette.ts";

/** m. The slab's face is drawn just under the walls' tops, so that they show through it. */
const [face, soffit] = [-0.015, -0.14];

export function replacePositions(owner: { geometry: BufferGeometry }, positions: number[]): void {
  owner.geometry.dispose();
  owner.geometry = new BufferGeometry().setAttribute("position", new Float32BufferAttribute(positions, 3));
}

export class SlabMesh {
  readonly group = new Group();
  private readonly faces = new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({ side: DoubleSide, forceSinglePass: true, transparent: true }),
  );
  private readonly rims = new Mesh(new BufferGeometry(), new MeshBasicMaterial({ side: DoubleSide }));
  private readonly lines = new LineSegments(new BufferGeometry(), new LineBasicMaterial());

  constructor() {
    this.group.add(this.faces, this.rims, this.lines);
    this.group.matrixAutoUpdate = false;
  }

  show(slabs: readonly FloorSlab[], origin: Point, palette: Palette): void {
    const at = ([x, y]: Point, z = face): number[] => [x - origin[0], y - origin[1], z];
    const sides = slabs.flatMap(({ regions }) =>
      regions.flatMap(({ outline, holes }) => [outline, ...holes].flatMap(sidesOf)),
    );
    replacePositions(
      this.faces,
      slabs.flatMap(({ pieces }) => pieces.flatMap(fanOf).flat()).flatMap((point) => at(point)),
    );
    replacePositions(
      this.lines,
      sides.flatMap(({ from, to }) => [...at(from), ...at(to)]),
    );
    replacePositions(
      this.rims,
      sides.flatMap(({ from, to }) =>
        [at(from), at(to), at(to, soffit), at(from), at(to, soffit), at(from, soffit)].flat(),
      ),
    );
    this.faces.material.color.set(palette.slab);
    this.rims.material.color.set(palette.slabEdge);
    this.lines.material.color.set(palette.slabEdge);
  }

  setOpacity(opacity: number): void {
    Object.assign(this.faces.material, { opacity, depthWrite: opacity === 1 });
  }
}
