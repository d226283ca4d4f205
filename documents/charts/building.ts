// The building seen from above and from the south-west, with its piers coloured by status.
import type { AnalysisResult, Building, PierResult, PierStatus, Point } from "../../engine/index.ts";
import {
  boxOf,
  groupBy,
  epsilon,
  layOutBuilding,
  minus,
  type PlanLayout,
  plus,
  pointAt,
  sizeOf,
  stationOf,
  type StoreyLayout,
  type TidyWall,
} from "../../engine/internal.ts";
import { line, polygon, text, type Picture, type Role, type Shape } from "../picture.ts";
import { fontSizeOf, legendOf, usualSize, type Key } from "./plot.ts";

const statusLooks: Record<PierStatus, { fill: Role; label: string }> = {
  ok: { fill: "okTint", label: "Pier passes" },
  local: { fill: "warnTint", label: "Local shear" },
  fail: { fill: "failTint", label: "Pier fails" },
  unchecked: { fill: "concrete", label: "Pier not checked" },
};

const [turn, tilt] = [0.55, 0.45];

/** A point in plan as the eye has it: to the right, and away. */
const seen = ([x, y]: Point): Point => [
  x * Math.cos(turn) - y * Math.sin(turn),
  x * Math.sin(turn) + y * Math.cos(turn),
];

/** A stretch of wall that crosses no other. */
interface Face {
  wall: TidyWall;
  start: number;
  end: number;
  status?: PierStatus;
  /** Its ends as seen, the left one first. */
  ends: [Point, Point];
}

function facesOf(wall: TidyWall, piers: readonly PierResult[], origin: Point): Face[] {
  const placed = piers.map(({ from, to, status }) => ({
    status,
    stations: [from, to].map((end) => stationOf(wall.line, end)),
  }));
  const cuts = [
    wall.start,
    wall.end,
    ...wall.junctions.map(({ station }) => station),
    ...placed.flatMap(({ stations }) => stations),
  ]
    .sort((a, b) => a - b)
    .filter((station, i, all) => i === 0 || station > all[i - 1] + 1e-3);
  return cuts.slice(1).map((end, i) => {
    const [start, middle] = [cuts[i], (cuts[i] + end) / 2];
    const [a, b] = [start, end].map((station) => seen(minus(pointAt(wall.line, station), origin)));
    const status = placed.find(({ stations }) => stations[0] < middle !== stations[1] < middle)?.status;
    return { wall, start, end, status, ends: a[0] <= b[0] ? [a, b] : [b, a] };
  });
}

/** Each face after every face that it hides. */
function backToFront(faces: readonly Face[]): Face[] {
  const depthAt = ({ ends: [a, b] }: Face, x: number): number => a[1] + ((b[1] - a[1]) * (x - a[0])) / (b[0] - a[0]);
  const hides = (near: Face, far: Face): boolean => {
    const left = Math.max(near.ends[0][0], far.ends[0][0]);
    const right = Math.min(near.ends[1][0], far.ends[1][0]);
    return right - left > 1e-3 && depthAt(near, (left + right) / 2) < depthAt(far, (left + right) / 2) - epsilon;
  };
  const met = new Set<Face>();
  const order: Face[] = [];
  const visit = (face: Face): void => {
    met.add(face);
    for (const other of faces) if (!met.has(other) && hides(face, other)) visit(other);
    order.push(face);
  };
  // Starting from the back keeps the recursion shallow.
  for (const face of faces.toSorted((a, b) => b.ends[0][1] - a.ends[0][1])) if (!met.has(face)) visit(face);
  return order;
}

const wallsOf = ({ walls, infill }: PlanLayout): TidyWall[] => [...walls, ...infill];

type Projection = (point: Point, level: number) => Point;

function faceShapes({ wall, start, end, status }: Face, { level, storey }: StoreyLayout, project: Projection): Shape[] {
  const foot = level - storey.height;
  const upright = (from: number, to: number, low: number, high: number): Point[] =>
    [
      [from, low],
      [to, low],
      [to, high],
      [from, high],
    ].map(([station, z]) => project(pointAt(wall.line, station), z));
  const holes = wall.openings
    .filter((opening) => opening.start < end - epsilon && opening.end > start + epsilon)
    .map((opening) => {
      const sill = foot + opening.source.sill;
      return upright(Math.max(start, opening.start), Math.min(end, opening.end), sill, sill + opening.source.height);
    });
  const outline = upright(start, end, foot, level);
  return [
    polygon(outline, { holes, fill: status ? statusLooks[status].fill : "paper", stroke: "muted", pen: "hair" }),
    line(outline.slice(2), { stroke: "ink" }),
  ];
}

function axesAt(corner: Point, font: number): Shape[] {
  const units: Record<string, Point> = { X: [1, 0], Y: [0, 1] };
  return Object.entries(units).flatMap(([name, unit]) => {
    const [right, away] = seen(unit);
    const reach = (length: number): Point => plus(corner, [right * length, away * length * Math.sin(tilt)]);
    return [
      line([corner, reach(3 * font)]),
      text(reach(4.3 * font), name, font, { anchor: "middle", baseline: "middle" }),
    ];
  });
}

export function buildingView(building: Building, result: AnalysisResult, size = usualSize): Picture {
  const { storeys, origin } = layOutBuilding(building);
  const font = fontSizeOf(size);
  const present = new Set(result.piers.map(({ status }) => status));
  const keys = Object.entries(statusLooks)
    .filter(([status]) => present.has(status as PierStatus))
    .map(([, { fill, label }]): Key => ({ label, mark: "box", style: { fill, stroke: "muted", pen: "hair" } }));
  const legend = legendOf(keys, 9 * font, 0, size.width - 9 * font, font);
  const footing = Math.max(legend.height, 1.5 * font);

  const flat: Projection = (point, level) => {
    const [right, away] = seen(minus(point, origin));
    return [right, away * Math.sin(tilt) + level * Math.cos(tilt)];
  };
  const box = boxOf(
    storeys.flatMap(({ plan, level, storey }) => [
      ...wallsOf(plan).flatMap(({ line: along, start, end }) =>
        [start, end].flatMap((station) => [level, level - storey.height].map((z) => flat(pointAt(along, station), z))),
      ),
      ...plan.slabs.flatMap(({ outline }) => outline.map((point) => flat(point, level))),
    ]),
  );
  const [across, up] = sizeOf(box);
  const scale = Math.min((size.width - 2) / across, (size.height - footing - 2 * font) / up);
  const project: Projection = (point, level) => {
    const [x, y] = flat(point, level);
    return [(size.width - across * scale) / 2 + (x - box.minX) * scale, font + (y - box.minY) * scale];
  };

  const piersOn = groupBy(result.piers, (pier) => pier.storey);
  const layers = storeys.map((layout, i) => {
    const piersOf = groupBy(piersOn.get(layout.storey.name) ?? [], (pier) => pier.wall);
    const faces = wallsOf(layout.plan).flatMap((wall) => facesOf(wall, piersOf.get(wall.id) ?? [], origin));
    const lifted = (ring: Point[]): Point[] => ring.map((point) => project(point, layout.level));
    const slabs = (i < storeys.length - 1 ? layout.plan.slabs : [])
      .flatMap(({ regions }) => regions)
      .map(({ outline, holes }) =>
        polygon(lifted(outline), { holes: holes.map(lifted), fill: "shade", stroke: "muted", pen: "hair" }),
      );
    return {
      name: layout.storey.name,
      shapes: [...backToFront(faces).flatMap((face) => faceShapes(face, layout, project)), ...slabs],
    };
  });
  return {
    title: result.framed
      ? "The infill and floors, without the frame or the roof"
      : "The load-bearing walls and floors, with the roof left off",
    box: { minX: 0, minY: -footing, maxX: size.width, maxY: up * scale + 2 * font },
    scale: 1,
    layers: [...layers, { name: "legend", shapes: [...legend.shapes, ...axesAt([3 * font, -1.2 * font], font)] }],
  };
}
