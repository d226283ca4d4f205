// Invents a house from a seed, and draws it in the manners that architects do. The house is the expected result.
import { subtract, unite } from "../../../engine/base/polygons.ts";
import { arc, block, corners, dxf, insert, line, polyline } from "./dxf.ts";

export function randomFrom(seed) {
  let state = Math.imul(seed + 1, 2654435761);
  const next = () => {
    state = Math.imul(state ^ (state >>> 15), 2246822519) + 374761393;
    return ((state ^ (state >>> 13)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => Math.round((low + next() * (high - low)) * 20) / 20;
  return { next, between, pick: (items) => items[Math.floor(next() * items.length)] };
}

/** A wall runs along `axis` (0 for X) from `start` to `end`, at `level` on the other axis. */
export function inventHouse(seed, nibs = [0, 0.1, 0.15, 0.3]) {
  const { between, pick, next } = randomFrom(seed);
  const size = [between(7, 18), between(6, 13)];
  const [outer, inner] = pick([
    [0.23, 0.115],
    [0.2, 0.1],
    [0.3, 0.15],
    [0.23, 0.23],
    [0.15, 0.1],
    [0.38, 0.12],
  ]);
  const walls = [0, 1].flatMap((axis) =>
    [0, size[1 - axis]].map((level) => ({ axis, level, start: 0, end: size[axis], thickness: outer, outer: true })),
  );
  const rooms = [];
  const divide = (low, high) => {
    const axis = high[0] - low[0] > high[1] - low[1] ? 0 : 1;
    if (high[axis] - low[axis] < between(4.2, 6)) return rooms.push([low, high]);
    let level = between(low[axis] + 1.6, high[axis] - 1.6);
    // Walls that nearly line up are made to, as a designer would.
    level = walls.find((wall) => wall.axis !== axis && Math.abs(wall.level - level) < 0.3)?.level ?? level;
    walls.push({ axis: 1 - axis, level, start: low[1 - axis], end: high[1 - axis], thickness: inner, outer: false });
    divide(low, high.with(axis, level));
    divide(low.with(axis, level), high);
  };
  divide([0, 0], size);

  const meets = (wall, other) =>
    other.axis !== wall.axis &&
    other.start <= wall.level &&
    other.end >= wall.level &&
    other.level >= wall.start &&
    other.level <= wall.end;
  for (const wall of walls) {
    const stops = walls.filter((other) => meets(wall, other)).sort((a, b) => a.level - b.level);
    wall.openings = stops.slice(1).flatMap((stop, i) => {
      const [start, end] = [stops[i].level + stops[i].thickness / 2, stop.level - stop.thickness / 2];
      const kind = wall.outer && next() > 0.15 ? "window" : "door";
      const width = kind === "door" ? pick([0.75, 0.9, 1]) : pick([0.6, 1.2, 1.5, 1.8]);
      if (end - start < width + 0.5 || next() < 0.3) return [];
      const nib = kind === "door" ? pick(nibs) : (end - start - width) / 2;
      const at = next() < 0.5 ? start + nib : end - nib - width;
      return [{ kind, start: at, end: at + width, side: pick([1, -1]), hingeAtStart: next() < 0.5 }];
    });
  }
  return { size, walls, rooms };
}

const pointOf = (wall, along, across = 0) =>
  wall.axis === 0 ? [along, wall.level + across] : [wall.level + across, along];
const ringOf = (wall, start, end, half) => corners(...pointOf(wall, start, -half), ...pointOf(wall, end, half));
const regionOf = (outline) => ({ outline, holes: [] });
const sidesOf = (ring) => ring.map((point, i) => [point, ring[(i + 1) % ring.length]]);

function piecesOf(wall, overrun) {
  const cuts = [wall.start - overrun, ...wall.openings.flatMap(({ start, end }) => [start, end]), wall.end + overrun];
  return cuts.flatMap((cut, i) => (i % 2 === 0 ? [[cut, cuts[i + 1]]] : []));
}

function outlinesOf({ walls }, { grow = 0, broken = true, holes = [] } = {}) {
  const bodies = walls.flatMap((wall) =>
    piecesOf(broken ? wall : { ...wall, openings: [] }, wall.outer ? wall.thickness / 2 + grow : 0).map(
      ([start, end]) => regionOf(ringOf(wall, start, end, wall.thickness / 2 + grow)),
    ),
  );
  return subtract(unite(bodies), holes.map(regionOf)).flatMap(({ outline, holes }) => [outline, ...holes]);
}

const columnsOf = ({ rooms }) =>
  [...new Set(rooms.flatMap(([low, high]) => corners(...low, ...high).map(String)))]
    .map((text) => text.split(",").map(Number))
    .map(([x, y]) => corners(x - 0.2, y - 0.2, x + 0.2, y + 0.2));

/** Each gives the lines of the wall layer. */
export const manners = {
  "closed outlines": (house) => outlinesOf(house).flatMap(sidesOf),
  "overlapping rectangles": ({ walls }) =>
    walls.flatMap((wall) =>
      piecesOf(wall, wall.outer ? wall.thickness / 2 : 0).flatMap(([start, end]) =>
        sidesOf(ringOf(wall, start, end, wall.thickness / 2)),
      ),
    ),
  "crossing double lines": ({ walls }) =>
    walls.flatMap((wall) =>
      piecesOf(wall, 0).flatMap((piece) =>
        [-1, 1].map((side) => piece.map((along) => pointOf(wall, along, (side * wall.thickness) / 2))),
      ),
    ),
  "single lines": ({ walls }) =>
    walls.flatMap((wall) => piecesOf(wall, 0).map((piece) => piece.map((along) => pointOf(wall, along)))),
  "unbroken walls": (house) => outlinesOf(house, { broken: false }).flatMap(sidesOf),
  "plaster lines": (house) => [0, 0.015].flatMap((grow) => outlinesOf(house, { grow }).flatMap(sidesOf)),
  "exploded hatching": (house) => [
    ...outlinesOf(house).flatMap(sidesOf),
    ...house.walls.flatMap((wall) =>
      piecesOf(wall, 0).flatMap(([start, end]) =>
        Array.from({ length: Math.max(0, Math.floor((end - start - wall.thickness) / 0.12)) }, (_, i) => [
          pointOf(wall, start + 0.12 * i, -wall.thickness / 2),
          pointOf(wall, start + 0.12 * i + wall.thickness, wall.thickness / 2),
        ]),
      ),
    ),
  ],
  "walls between columns": (house) => outlinesOf(house, { holes: columnsOf(house) }).flatMap(sidesOf),
};

function openingLines(wall, { kind, start, end, side, hingeAtStart }, half) {
  if (kind === "window")
    return { lines: [...sidesOf(ringOf(wall, start, end, half)), ...sidesOf(ringOf(wall, start, end, 0.015))] };
  const [hinge, shut] = (hingeAtStart ? [start, end] : [end, start]).map((along) => pointOf(wall, along, side * half));
  const open = pointOf(wall, hingeAtStart ? start : end, side * (half + end - start));
  return { lines: [[hinge, open]], swing: { hinge, shut, open } };
}

function furnitureOf({ rooms }) {
  return rooms
    .filter(([low, high]) => Math.min(high[0] - low[0], high[1] - low[1]) > 3.2)
    .flatMap(([low, high]) => {
      const [x, y] = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
      return [
        corners(x - 0.75, y - 0.9, x + 0.75, y + 0.9),
        corners(x - 0.65, y + 0.45, x - 0.05, y + 0.8),
        corners(x + 0.05, y + 0.45, x + 0.65, y + 0.8),
      ].flatMap(sidesOf);
    });
}

/**
 * `unit` is in metres. `slip` is how far ends miss, in metres. With `oneLayer`, walls, openings and furniture are all on
 * layer 0. The house is a block, inserted at `origin` and turned by `angle`.
 */
export function drawHouse(
  house,
  { manner = "closed outlines", unit = 0.001, slip = 0, angle = 0, origin = [0, 0], oneLayer = false, seed = 0 } = {},
) {
  const { next } = randomFrom(seed);
  const drawn = (point) => point.map((value) => value / unit);
  const layerOf = (name) => (oneLayer ? "0" : name);
  const slipped = ([from, to]) => {
    const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
    const moved = (point) => {
      const [along, across] = [Math.min(slip, length / 4) * (2 * next() - 1), (slip / 10) * (2 * next() - 1)];
      const [dx, dy] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
      return [point[0] + along * dx - across * dy, point[1] + along * dy + across * dx];
    };
    return [moved(from), moved(to)];
  };
  const lines = (layer, segments) => segments.map(([from, to]) => line(layerOf(layer), drawn(from), drawn(to)));
  const entities = [...lines("A-WALL", manners[manner](house).map(slipped)), ...lines("FURNITURE", furnitureOf(house))];
  if (manner === "walls between columns")
    entities.push(...columnsOf(house).map((ring) => polyline(layerOf("COLUMNS"), ring.map(drawn))));
  for (const wall of house.walls)
    for (const opening of wall.openings) {
      const layer = opening.kind === "door" ? "DOORS" : "WINDOWS";
      const { lines: segments, swing } = openingLines(
        wall,
        opening,
        manner === "single lines" ? 0.04 : wall.thickness / 2,
      );
      entities.push(...lines(layer, segments));
      if (!swing) continue;
      const [a, b] = [swing.shut, swing.open].map(
        ([x, y]) => (Math.atan2(y - swing.hinge[1], x - swing.hinge[0]) * 180) / Math.PI,
      );
      entities.push(
        arc(
          layerOf(layer),
          drawn(swing.hinge),
          (opening.end - opening.start) / unit,
          ...((b - a + 360) % 360 < 180 ? [a, b] : [b, a]),
        ),
      );
    }
  return dxf([insert("0", "PLAN", drawn(origin), { angle })], { blocks: [block("PLAN", entities)] });
}

/** How the imported walls differ from the house, in words. `place` takes a point of the house to the building. */
export function differences(house, imported, place = (point) => point) {
  const { walls } = imported.building.plans.typical;
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const found = walls.flatMap(({ from, to, openings }) =>
    openings.map(({ kind, at, width }) => ({
      kind,
      width,
      middle: from.map((value, i) => value + ((to[i] - value) * (at + width / 2)) / apart(from, to)),
    })),
  );
  const wanted = house.walls.flatMap((wall) =>
    wall.openings.map(({ kind, start, end }) => ({
      kind,
      width: end - start,
      middle: place(pointOf(wall, (start + end) / 2)),
    })),
  );
  const isAmong = (list) => (one) =>
    list.some(
      (other) =>
        other.kind === one.kind && apart(other.middle, one.middle) < 0.1 && Math.abs(other.width - one.width) < 0.15,
    );
  const named = ({ kind, middle }) => `${kind} at ${middle.map((value) => value.toFixed(2))}`;
  const length =
    walls.reduce((sum, { from, to }) => sum + apart(from, to), 0) -
    house.walls.reduce((sum, { start, end }) => sum + end - start, 0);
  return [
    ...imported.problems.map(({ message }) => message),
    ...(imported.rooms.length === house.rooms.length
      ? []
      : [`${imported.rooms.length} rooms, not ${house.rooms.length}`]),
    ...(Math.abs(length) < 0.3 ? [] : [`the walls are ${length.toFixed(2)} m too long`]),
    ...wanted.filter((one) => !isAmong(found)(one)).map((one) => `no ${named(one)}`),
    ...found.filter((one) => !isAmong(wanted)(one)).map((one) => `a false ${named(one)}`),
  ];
}
