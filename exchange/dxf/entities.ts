// What each kind of entity draws. Lines, splines, ellipses, faces and multilines are in their owner's coordinates;
// the rest are in their own, which a downward extrusion mirrors.
import type { Point } from "../../engine/index.ts";
import { plus } from "../../engine/internal.ts";
import { addPath, addSpline, type Vertex } from "./paths.ts";
import { extrusionOf, inPlace, objectPlacement, placed } from "./placement.ts";
import type { DxfRecord } from "./records.ts";
import { addArc, addLine, type Arc, type Strokes } from "./strokes.ts";

const fullTurn = 2 * Math.PI;
export const radians = (degrees: number): number => (degrees * Math.PI) / 180;
export const pointOf = (record: DxfRecord, code = 10): Point => [record.number(code), record.number(code + 10)];
const sweepFrom = (start: number, end: number): number =>
  (((end - start) % fullTurn) + fullTurn) % fullTurn || fullTurn;

function pointsOf(record: DxfRecord, code: number): Point[] {
  const ys = record.numbers(code + 10);
  return record.numbers(code).map((x, i) => [x, ys[i] ?? 0]);
}

function circular(centre: Point, radius: number, from: number, to: number): Arc {
  return { centre, u: [radius, 0], v: [0, radius], start: radians(from), sweep: sweepFrom(radians(from), radians(to)) };
}

function verticesOf(record: DxfRecord, first = 0, last = record.codes.length): Vertex[] {
  const vertices: Vertex[] = [];
  for (let i = first; i < last; i++) {
    const code = record.codes[i];
    const vertex = vertices.at(-1);
    if (code === 10) vertices.push({ at: [record.numberAt(i), 0] });
    else if (vertex && code === 20) vertex.at[1] = record.numberAt(i);
    else if (vertex && code === 42) vertex.bulge = record.numberAt(i);
  }
  return vertices;
}

function drawArc(strokes: Strokes, record: DxfRecord): void {
  const arc = circular(pointOf(record), record.number(40), record.number(50), record.number(51));
  addArc(strokes, arc, objectPlacement(record, record.number(30)));
}

function drawEllipse(strokes: Strokes, record: DxfRecord): void {
  const u = pointOf(record, 11);
  const [nx, ny, nz] = extrusionOf(record);
  const [uz, ratio, start] = [record.number(31), record.number(40, 1), record.number(41)];
  const v: Point = [(ny * uz - nz * u[1]) * ratio, (nz * u[0] - nx * uz) * ratio];
  const sweep = sweepFrom(start, record.number(42, fullTurn));
  addArc(strokes, { centre: pointOf(record), u, v, start, sweep: sweep < 1e-6 ? fullTurn : sweep }, inPlace);
}

const cornersOf = (record: DxfRecord, codes: number[]): Vertex[] =>
  codes.filter((code) => record.codes.includes(code)).map((code) => ({ at: pointOf(record, code) }));

function drawSolid(strokes: Strokes, record: DxfRecord): void {
  addPath(strokes, cornersOf(record, [10, 11, 13, 12]), true, objectPlacement(record, record.number(30)));
}

/** Each element of a multiline lies along the mitre at each vertex, by the first of its parameters there. */
function drawMultiline(strokes: Strokes, record: DxfRecord): void {
  const [points, mitres] = [pointsOf(record, 11), pointsOf(record, 13)];
  const elements: Vertex[][] = [];
  let [vertex, element] = [-1, 0];
  record.codes.forEach((code, i) => {
    if (code === 11) [vertex, element] = [vertex + 1, 0];
    if (code !== 74 || record.codes[i + 1] !== 41 || !mitres[vertex]) return;
    const along = record.numberAt(i + 1);
    (elements[element++] ??= []).push({
      at: plus(points[vertex], [mitres[vertex][0] * along, mitres[vertex][1] * along]),
    });
  });
  for (const vertices of elements) addPath(strokes, vertices, (record.number(71) & 2) > 0, inPlace);
}

/** The boundary only. Each loop starts at code 92, and is a polyline or a list of edges that each start at code 72. */
function drawHatch(strokes: Strokes, record: DxfRecord): void {
  const { codes } = record;
  const by = objectPlacement(record, record.number(30));
  const marks = [...codes.keys()].filter((i) => codes[i] === 92 || codes[i] === 75);
  for (const [n, first] of marks.entries()) {
    if (codes[first] === 75) break;
    const last = marks[n + 1] ?? codes.length;
    if (record.numberAt(first) & 2) addPath(strokes, verticesOf(record, first, last), true, by);
    else
      for (let i = first; i < last; i++) {
        if (codes[i] !== 72) continue;
        const value = (place: number): number => record.numberAt(i + place);
        if (value(0) === 1 && codes[i + 4] === 21)
          addLine(strokes.lines, placed(by, value(1), value(2)), placed(by, value(3), value(4)));
        if (value(0) !== 2 || codes[i + 6] !== 73) continue;
        const arc = circular([value(1), value(2)], value(3), value(4), value(5));
        // A clockwise edge gives its angles clockwise too.
        addArc(strokes, value(6) ? arc : { ...arc, v: [0, -value(3)] }, by);
      }
  }
}

/** An old polyline, whose vertices follow it as records of their own. */
export function drawPolyline(strokes: Strokes, record: DxfRecord, members: readonly DxfRecord[]): void {
  const flags = record.number(70);
  const splineFrame = 16;
  const [spatial, mesh, faces] = [8, 16, 64];
  const vertices = members
    .filter((member) => !(member.number(70) & splineFrame))
    .map((member) => ({ at: pointOf(member), bulge: member.number(42) }));
  if (flags & faces)
    for (const member of members) {
      const corners = [71, 72, 73, 74].flatMap((code) => vertices[Math.abs(member.number(code)) - 1] ?? []);
      addPath(strokes, corners, true, inPlace);
    }
  else if (!(flags & mesh))
    addPath(strokes, vertices, (flags & 1) > 0, flags & spatial ? inPlace : objectPlacement(record, record.number(30)));
}

export const drawers = new Map<string, (strokes: Strokes, record: DxfRecord) => void>(
  Object.entries({
    LINE: (strokes, record) => addLine(strokes.lines, pointOf(record), pointOf(record, 11)),
    LWPOLYLINE: (strokes, record) =>
      addPath(strokes, verticesOf(record), (record.number(70) & 1) > 0, objectPlacement(record, record.number(38))),
    ARC: drawArc,
    CIRCLE: drawArc,
    ELLIPSE: drawEllipse,
    SPLINE: (strokes, record) => {
      const controls = pointsOf(record, 10);
      addSpline(strokes, controls.length > 0 ? controls : pointsOf(record, 11), record.numbers(40), record.number(71));
    },
    SOLID: drawSolid,
    TRACE: drawSolid,
    "3DFACE": (strokes, record) => addPath(strokes, cornersOf(record, [10, 11, 12, 13]), true, inPlace),
    MLINE: drawMultiline,
    HATCH: drawHatch,
  } satisfies Record<string, (strokes: Strokes, record: DxfRecord) => void>),
);

/** Entities that annotate a plan and are no part of it. */
export const annotations = new Set(
  `TEXT MTEXT RTEXT ATTDEF ATTRIB DIMENSION ARC_DIMENSION LARGE_RADIAL_DIMENSION LEADER MLEADER MULTILEADER TOLERANCE
   POINT VIEWPORT XLINE RAY WIPEOUT ACAD_TABLE LIGHT SHAPE SEQEND VERTEX OLE2FRAME`.split(/\s+/),
);
