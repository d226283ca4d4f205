// One storey's members in 3D, as shaded faces with their edges.
import {
  BufferGeometry,
  Color,
  DoubleSide,
  Float32BufferAttribute,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  Triangle,
  Vector3,
} from "three";
import type { Point } from "../../engine/index.ts";
import type { MemberSolid } from "../../engine/internal.ts";
import type { Point3 } from "./marks.ts";
import { fanOf } from "./members.ts";
import { failColour, type Palette } from "./palette.ts";
import { replacePositions } from "./slab-mesh.ts";

/** The same light as the walls have. */
function lightOn(triangle: Point3[]): number {
  const [a, b, c] = triangle.map((corner) => new Vector3(...corner));
  const { x, y, z } = Triangle.getNormal(a, b, c, new Vector3());
  return 0.89 + 0.07 * (y * y - x * x) + 0.11 * z * z - 0.12 * z * (x + y);
}

const faces = (opacity: number): Mesh<BufferGeometry, MeshBasicMaterial> =>
  new Mesh(
    new BufferGeometry(),
    new MeshBasicMaterial({
      vertexColors: true,
      side: DoubleSide,
      forceSinglePass: true,
      opacity,
      transparent: opacity < 1,
      depthWrite: opacity === 1,
    }),
  );

export class MemberMesh {
  readonly group = new Group();
  private readonly solid = faces(1);
  /** See-through, like a flat roof, so that the piers under it show. */
  private readonly roof = faces(0.4);
  private readonly edges = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ transparent: true, opacity: 0.45 }),
  );

  constructor() {
    this.group.add(this.solid, this.roof, this.edges);
  }

  show(solids: readonly MemberSolid[], origin: Point, palette: Palette): void {
    const local = ([x, y, z]: Point3): Point3 => [x - origin[0], y - origin[1], z];
    for (const mesh of [this.solid, this.roof]) {
      const own = solids.filter(({ member }) => (member.kind === "roof") === (mesh === this.roof));
      const triangles = own.flatMap(({ faces, status }) =>
        faces.flatMap(fanOf).map((corners) => ({ corners, colour: status === "fail" ? failColour : palette.concrete })),
      );
      const colours = triangles.flatMap(({ corners, colour }) => {
        // Colours are linear here, where the walls' are as the screen takes them.
        const shade = new Color(colour).multiplyScalar(lightOn(corners) ** 2.2).toArray();
        return corners.flatMap(() => shade);
      });
      replacePositions(
        mesh,
        triangles.flatMap(({ corners }) => corners.flatMap(local)),
      );
      mesh.geometry.setAttribute("color", new Float32BufferAttribute(colours, 3));
    }
    const rings = solids.flatMap(({ faces }) => faces);
    replacePositions(
      this.edges,
      rings.flatMap((ring) => ring.flatMap((corner, i) => [...local(corner), ...local(ring[(i + 1) % ring.length])])),
    );
    this.edges.material.color.set(palette.muted);
  }
}
