// One storey's members in 3D, as shaded faces with their edges.
import { memo, type ReactElement } from "react";
import { Color, DoubleSide, Triangle, Vector3 } from "three";
import type { Point } from "../../engine/index.ts";
import type { MemberSolid } from "../../engine/internal.ts";
import { Geometry } from "./Geometry.tsx";
import type { Point3 } from "./marks.ts";
import { fanOf } from "./members.ts";
import { failColour, type Palette } from "./palette.ts";

/** The same light as the walls have. */
function lightOn(triangle: Point3[]): number {
  const [a, b, c] = triangle.map((corner) => new Vector3(...corner));
  const { x, y, z } = Triangle.getNormal(a, b, c, new Vector3());
  return 0.89 + 0.07 * (y * y - x * x) + 0.11 * z * z - 0.12 * z * (x + y);
}

interface Props {
  solids: readonly MemberSolid[];
  origin: Point;
  palette: Palette;
}

const relative = (corners: Point3[], origin: Point): number[] =>
  corners.flatMap(([x, y, z]) => [x - origin[0], y - origin[1], z]);

function Faces({ solids, origin, palette, opacity }: Props & { opacity: number }): ReactElement {
  const triangles = solids.flatMap(({ faces, status }) =>
    faces.flatMap(fanOf).map((corners) => ({ corners, colour: status === "fail" ? failColour : palette.concrete })),
  );
  const position = triangles.flatMap(({ corners }) => relative(corners, origin));
  const color = triangles.flatMap(({ corners, colour }) => {
    // Colours are linear here, where the walls' are as the screen takes them.
    const shade = new Color(colour).multiplyScalar(lightOn(corners) ** 2.2).toArray();
    return corners.flatMap(() => shade);
  });
  const blending = { opacity, transparent: opacity < 1, depthWrite: opacity === 1 };
  return (
    <mesh>
      <Geometry args={[{ position, color }]} />
      <meshBasicMaterial vertexColors side={DoubleSide} forceSinglePass {...blending} />
    </mesh>
  );
}

/** A roof is see-through, like a flat one, so that the piers under it show. */
export const MemberMeshes = memo(function MemberMeshes({ solids, ...rest }: Props): ReactElement {
  const rings = solids.flatMap(({ faces }) => faces);
  const ends = rings.flatMap((ring) => ring.flatMap((corner, i) => [corner, ring[(i + 1) % ring.length]]));
  return (
    <group>
      <Faces solids={solids.filter(({ member }) => member.kind !== "roof")} opacity={1} {...rest} />
      <Faces solids={solids.filter(({ member }) => member.kind === "roof")} opacity={0.4} {...rest} />
      <lineSegments>
        <Geometry args={[{ position: relative(ends, rest.origin) }]} />
        <lineBasicMaterial color={rest.palette.muted} transparent opacity={0.45} />
      </lineSegments>
    </group>
  );
});
