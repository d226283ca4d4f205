// Rooms are the faces of the graph that the walls' centre lines draw.
import { Unions, remembered } from "../base/collections.ts";
import { pointAt } from "./lines.ts";
import { boxOf, cleanPoint, type Point } from "../base/points.ts";
import { areaOf, contains, corners, nest, regionArea, signedArea, type Region } from "../base/polygons.ts";
import { junctionTolerance, type TidyWall } from "./tidy.ts";

/** One side of the piece of a wall between two nodes, with its face on the left. */
interface Side {
  node: number;
  point: Point;
  angle: number;
  twin: number;
}

/** m². Less than this is a sliver between walls that nearly meet at a point. */
const smallestRoom = 0.01;

function sidesOf(walls: readonly TidyWall[]): Side[] {
  let nodes = 0;
  const stops = new Map(
    walls.map((wall) => {
      const stations = [...wall.junctions, ...wall.joints].map(({ station }) => station).sort((a, b) => a - b);
      const apart = stations.filter((station, i) => i === 0 || station - stations[i - 1] > junctionTolerance);
      return [wall, apart.map((station) => ({ station, node: nodes++ }))];
    }),
  );
  const nodeAt = (wall: TidyWall, station: number): number =>
    stops.get(wall)?.findLast((stop) => stop.station <= station)?.node ?? 0;
  const joined = new Unions(nodes);
  for (const wall of walls)
    for (const { station, other, otherStation } of [...wall.junctions, ...wall.joints])
      joined.join(nodeAt(wall, station), nodeAt(other, otherStation));

  const sides: Side[] = [];
  const points = new Map<number, Point>();
  for (const [{ line }, along] of stops)
    for (let i = 1; i < along.length; i++) {
      const ends = [along[i - 1], along[i]].map(({ node, station }, back) => {
        const root = joined.find(node);
        const point = remembered(points, root, () => cleanPoint(pointAt(line, station)));
        const angle = Math.atan2(line.direction[1], line.direction[0]) + back * Math.PI;
        return { node: root, point, angle, twin: sides.length + 1 - back };
      });
      if (ends[0].node !== ends[1].node) sides.push(...ends);
    }
  return sides;
}

/** Walks round every face. Rooms come out anticlockwise, and the outside of each group of walls clockwise. */
function trace(sides: readonly Side[], used: readonly number[]): number[][] {
  const leaving = new Map<number, number[]>();
  for (const side of used) remembered(leaving, sides[side].node, () => []).push(side);
  const next = new Map<number, number>();
  for (const fan of leaving.values()) {
    fan.sort((a, b) => sides[a].angle - sides[b].angle);
    fan.forEach((side, i) => next.set(sides[side].twin, fan.at(i - 1) ?? side));
  }
  const faces: number[][] = [];
  for (const first of used) {
    const face: number[] = [];
    for (let side = first, after; (after = next.get(side)) !== undefined; side = after) {
      next.delete(side);
      face.push(side);
    }
    if (face.length > 0) faces.push(face);
  }
  return faces;
}

function facesOf(walls: readonly TidyWall[]): Point[][] {
  const sides = sidesOf(walls);
  // A wall with the same face on both sides bounds nothing.
  const bounding = trace(sides, [...sides.keys()]).flatMap((face) => {
    const members = new Set(face);
    return face.filter((side) => !members.has(sides[side].twin));
  });
  return trace(sides, bounding).map((face) => corners(face.map((side) => sides[side].point)));
}

const known = new WeakMap<readonly TidyWall[], Point[][]>();

const rememberedFaces = (walls: readonly TidyWall[]): Point[][] => remembered(known, walls, () => facesOf(walls));

/** The outside of each group of rooms that stands in no other, anticlockwise. */
export function findFootprints(walls: readonly TidyWall[]): Point[][] {
  const outsides = rememberedFaces(walls).filter((ring) => signedArea(ring) <= -smallestRoom);
  return outsides
    .filter((ring) => !outsides.some((other) => areaOf(other) > areaOf(ring) && contains(other, ring[0])))
    .map((ring) => ring.toReversed());
}

/** Every space that load-bearing walls enclose, on their centre lines, in rows from the lowest Y. */
export function findRooms(walls: readonly TidyWall[]): Region[] {
  return nest(rememberedFaces(walls))
    .filter((room) => regionArea(room) >= smallestRoom)
    .map((room) => ({ room, box: boxOf(room.outline) }))
    .sort((a, b) => a.box.minY - b.box.minY || a.box.minX - b.box.minX)
    .map(({ room }) => room);
}
