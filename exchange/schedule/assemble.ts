// The rows of one storey become walls with their openings.
import type { Opening, Point, Problem, Wall } from "../../engine/index.ts";
import { distance, distanceToSegment, figure, toMicron } from "../../engine/internal.ts";
import { usualHeights } from "../import-options.ts";
import type { Entry } from "./entries.ts";

export interface Assembled {
  walls: Wall[];
  height?: number;
  /** The rows that each wall and its openings came from, by id. */
  rows: Map<string, number[]>;
  /** The rows of openings that were given a usual sill or height. */
  defaulted: number[];
}

/** m. An opening given by its ends lies on a wall if both are this near it. */
const reach = 0.07;
const usualVent = { sill: 1.8, height: 0.3 };

function openingOf({ sill, height }: Entry, kind: Opening["kind"], at: number, width: number): Opening {
  if (kind === "vent") return { kind, at, width, sill: sill ?? usualVent.sill, height: height ?? usualVent.height };
  const tall = usualHeights.head - usualHeights.sill;
  // Heads line up at the usual level.
  const low = sill ?? (kind === "door" ? 0 : toMicron(Math.max(0, usualHeights.head - (height ?? tall))));
  return {
    kind,
    at,
    width,
    sill: low,
    height: height ?? (low < usualHeights.head - 0.29 ? toMicron(usualHeights.head - low) : tall),
  };
}

export function assemble(entries: readonly Entry[], problems: Problem[]): Assembled {
  const complain = ({ number }: Entry, cause: string): void =>
    void problems.push({ message: `Row ${number}: ${cause}` });
  const key = (name: string): string => name.toLowerCase().replace(/\s+/g, " ");
  const taken = new Set(entries.flatMap(({ id, wall }) => [id, wall].flatMap((name) => (name ? key(name) : []))));
  const byName = new Map<string, Wall>();
  const own = new Map<Entry, Wall>();
  const result: Assembled = { walls: [], rows: new Map(), defaulted: [] };
  let unnamed = 0;

  // A row may give a wall and one of its openings together, and then repeats the wall for each.
  for (const entry of entries) {
    if (!entry.ends || (entry.kind !== "wall" && entry.at === undefined)) continue;
    const [from, to] = entry.ends;
    const sameEnds = (wall: Wall): boolean => distance(wall.from, from) + distance(wall.to, to) < 0.001;
    let id =
      entry.wall ??
      (entry.kind === "wall" || !result.walls.slice(-1).some(sameEnds) ? entry.id : result.walls.at(-1)?.id);
    while (id === undefined) if (!taken.has(`w${++unnamed}`)) id = `W${unnamed}`;
    const twin = byName.get(key(id));
    if (twin && (entry.kind === "wall" || !sameEnds(twin)))
      complain(entry, `wall ${id} is already given in row ${result.rows.get(twin.id)?.[0]}`);
    const wall = twin ?? {
      id,
      from,
      to,
      ...(entry.type && { type: entry.type }),
      loadBearing: entry.loadBearing,
      openings: [],
    };
    own.set(entry, wall);
    if (twin) continue;
    byName.set(key(id), wall);
    result.walls.push(wall);
    result.rows.set(id, [entry.number]);
    if (entry.kind !== "wall" || entry.height === undefined) continue;
    if (entry.height !== (result.height ??= entry.height))
      complain(
        entry,
        `the wall is ${figure(entry.height)} m high, but others of its storey are ${figure(result.height)} m`,
      );
  }

  const carrying = (ends: Point[]): Wall | undefined =>
    result.walls.find(({ from, to }) => ends.every((end) => distanceToSegment(end, from, to) <= reach));
  let above: Wall | undefined;
  for (const entry of entries) {
    const { kind, wall: name, ends } = entry;
    above = own.get(entry) ?? above;
    if (kind === "wall") continue;
    const named = byName.get(key(name ?? entry.id ?? ""));
    const wall = own.get(entry) ?? named ?? (name ? undefined : ends ? carrying(ends) : above);
    if (!wall || (ends && !own.has(entry) && ends.some((end) => distanceToSegment(end, wall.from, wall.to) > reach))) {
      complain(
        entry,
        name && !wall
          ? `the ${kind} is in wall "${name}", but its storey has no such wall`
          : `the ${kind} is on no wall. Name its wall, or put it under that wall's row`,
      );
      continue;
    }
    const [near = 0, far = 0] = (ends ?? []).map((end) => toMicron(distance(wall.from, end))).sort((a, b) => a - b);
    const width = entry.width ?? toMicron(far - near);
    if (width < 0.01 || width > 50)
      complain(entry, `the ${kind} is ${figure(width)} m wide; it must be from 0.01 to 50 m`);
    wall.openings.push(openingOf(entry, kind, entry.at ?? near, width));
    if (!own.has(entry) || wall.openings.length > 1) result.rows.get(wall.id)?.push(entry.number);
    if (entry.height === undefined || (entry.sill === undefined && kind !== "door"))
      result.defaulted.push(entry.number);
  }
  return result;
}
