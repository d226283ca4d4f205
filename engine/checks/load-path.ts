// Places where the model's assumptions do not hold, so that its numbers would look better than the building is.
import { groupBy, sum, Unions } from "../base/collections.ts";
import { type Stretch, boxOf, gapBetween, epsilon } from "../base/points.ts";
import { touches } from "../base/polygons.ts";
import { figure, listed } from "../base/wording.ts";
import type { Layout, PlanLayout, StoreyLayout } from "../layout/layout.ts";
import { overlapOf, pointAt } from "../layout/lines.ts";
import type { Pier } from "../layout/piers.ts";
import { endsOf, type TidyWall } from "../layout/tidy.ts";
import { largestVent } from "../layout/wall-problems.ts";
import { candidatesFor } from "../loads/catchments.ts";
import type { Takedown } from "../loads/takedown.ts";
import type { FloorMass } from "../loads/weight.ts";
import { check, type Check, brokenBy } from "../results/check.ts";
import { pierWarning, type Remark, joined, finding, type Review } from "../results/findings.ts";
import { cavityPitch } from "../walls/gfrg/section.ts";

const clause = "Manual 13.3.1";
/** m. A slab drawn to a wall's face still bears on it. */
const slabReach = 0.15;
/** kN. */
const negligibleLoad = 1;

/** Whether a slab comes to some part of a stretch of wall, away from its ends. */
function meetsSlab({ slabs }: PlanLayout, wall: TidyWall, { start, end }: Stretch): boolean {
  const reach = Math.max(slabReach, wall.thickness / 2 + 0.01);
  const box = boxOf(endsOf({ line: wall.line, start, end }), reach);
  return slabs.some(
    (slab) =>
      gapBetween(slab.box, box) === 0 &&
      [0.5, 0.33, 0.67].some((fraction) =>
        touches(slab.outline, pointAt(wall.line, start + fraction * (end - start)), reach),
      ),
  );
}

/** Piers that no slab comes to: those tied to others that one does, and those that stand apart. */
function offTheFloor({ plan, piers }: StoreyLayout): { tied: Pier[]; apart: Pier[] } {
  const bare = plan.slabs.length === 0 ? [] : piers.filter((pier) => !meetsSlab(plan, pier.wall, pier));
  if (bare.length === 0) return { tied: [], apart: [] };
  const places = new Map(plan.walls.map((wall, i) => [wall, i]));
  const groups = new Unions(plan.walls.length);
  for (const [wall, i] of places)
    for (const { other } of [...wall.junctions, ...wall.joints]) groups.join(i, places.get(other) ?? i);
  const groupOf = (wall: TidyWall): number => groups.find(places.get(wall) ?? 0);
  const isBare = new Set(bare);
  const held = new Set(piers.filter((pier) => !isBare.has(pier)).map(({ wall }) => groupOf(wall)));
  for (const wall of plan.walls) if (!held.has(groupOf(wall)) && meetsSlab(plan, wall, wall)) held.add(groupOf(wall));
  return {
    tied: bare.filter(({ wall }) => held.has(groupOf(wall))),
    apart: bare.filter(({ wall }) => !held.has(groupOf(wall))),
  };
}

function reviewFloors({ storeys }: Layout): Review[] {
  const alike = [...groupBy(storeys, ({ plan }) => plan).values()].map((own) => ({ own, ...offTheFloor(own[0]) }));
  return alike.map(({ own, tied, apart }) => {
    const concerning = { storeys: own.map(({ storey }) => storey.name) };
    const place = (piers: Pier[]): string =>
      `Plan "${own[0].plan.name}", ${listed([...new Set(piers.map(({ wall }) => `wall ${wall.id}`))])}`;
    const reason = (): string =>
      "joined to no slab, yet the model lets it brace the floor and holds it at the top. Put a slab on it, or leave it out";
    const detached = [...new Set(apart.map(({ wall }) => wall.id))];
    const reaching = `${place(tied)}: no slab bears on ${listed(tied.map(({ id }) => id))}. If a room is meant, close its walls, with a door for any gap. Otherwise the tie beam must bring the floor's force there, and the wall is not held at the top; neither is checked`;
    return {
      checks: concerning.storeys.flatMap((storey) =>
        detached.map((id) => check({ kind: "wall", storey, id }, { rule: "wall-off-the-floor", broken: true, reason })),
      ),
      findings: tied.length > 0 ? [finding("warning", "pier-without-slab", reaching, clause, concerning)] : [],
    };
  });
}

/** The takedown sends such a wall's load to the nearest pier, where it cannot really go. */
function wallsWithoutPiers(
  { storey }: StoreyLayout,
  piers: readonly Pier[],
  loads: Takedown["walls"][number],
): Check[] {
  const piersOf = groupBy(piers, (pier) => pier.wall);
  return [...loads].flatMap(([wall, own]) => {
    if (piersOf.has(wall) || candidatesFor(wall, piersOf).length > 0) return [];
    const carried = sum(own, ({ source, dead, live }) => (source === "wall" ? 0 : dead + live));
    const reason = (): string =>
      `it carries ${figure(carried, 1)} kN, but it has no pier and meets none, so nothing that holds that load is checked. Lengthen its solid parts, or lower minPierLength`;
    const subject = { kind: "wall", storey: storey.name, id: wall.id } as const;
    return check(subject, { rule: "wall-without-pier", broken: carried > negligibleLoad, reason });
  });
}

/** A vent only takes off weight, which is fair only while most of the pier is left. */
function reviewVents({ storeys }: Layout): Review {
  const vented = storeys.flatMap(({ storey, piers }) =>
    piers.flatMap((pier) => {
      const vents = pier.wall.openings.filter((opening) => overlapOf(opening, pier) > epsilon);
      return vents.length > 0 ? [{ storey: storey.name, id: pier.id, pier, vents }] : [];
    }),
  );
  const adjoining = vented.filter(({ vents }) =>
    vents.some(
      (vent, i) =>
        i > 0 &&
        vent.start - vents[i - 1].end < cavityPitch - epsilon &&
        vent.end - vents[i - 1].start > largestVent + epsilon,
    ),
  );
  const large = vented.filter(
    (own) => !adjoining.includes(own) && sum(own.vents, (vent) => overlapOf(vent, own.pier)) > own.pier.length / 2,
  );
  return {
    checks: brokenBy(
      adjoining,
      "vents-adjoin",
      "vents with less than a cavity between them make an opening, yet the pier is taken as whole. Draw a window, or part them",
    ),
    findings: pierWarning(
      "vents-large",
      "vents take over half of the length, yet the pier is taken at full strength. Draw them as windows",
      clause,
      large,
    ),
  };
}

function thickOnThin({ storeys }: Layout): Remark[] {
  const overhanging = storeys.slice(1).flatMap(({ storey, piers }, below) => {
    const thinnest = storeys[below].piers.reduce((least, { section }) => Math.min(least, section.thickness), Infinity);
    const thicker = (pier: Pier, than: number): boolean => pier.section.thickness > 1.5 * than;
    const overhangs = (pier: Pier): boolean =>
      storeys[below].piers.some(
        (under) =>
          under.wall.line === pier.wall.line && overlapOf(under, pier) > 0.1 && thicker(pier, under.section.thickness),
      );
    return piers
      .filter((pier) => thicker(pier, thinnest) && overhangs(pier))
      .map(({ id }) => ({ storey: storey.name, id }));
  });
  const cause =
    "much thicker than the pier beneath, so part of it has nothing to bear on. Run a double wall down to the ground";
  return pierWarning("thick-on-thin", cause, clause, overhanging);
}

function overrideFindings({ building, storeys }: Layout, masses: readonly FloorMass[]): Remark[] {
  const found = masses.flatMap(({ weight, parts }, i) => {
    const [{ name }, drawn] = [storeys[i].storey, sum(Object.values(parts), (part) => part)];
    const message = `Storey ${name}: its given weight of ${figure(weight, 1)} kN is less than the ${figure(drawn, 1)} kN that is drawn, and the earthquake's forces are less with it`;
    return weight < 0.9 * drawn
      ? [finding("warning", "light-weight", message, "IS 1893 7.4", { storeys: [name] })]
      : [];
  });
  const { method, tieBeam } = building.analysis;
  const message = `The tie beams are taken as ${tieBeam.stiffnessFactor} times as stiff as their section, which lowers the piers' moments`;
  if (method === "shell" && tieBeam.stiffnessFactor > 1)
    found.push(finding("warning", "stiff-tie-beams", message, clause));
  return found;
}

export function reviewLoadPath(
  layout: Layout,
  piers: readonly Pier[][],
  takedown: Takedown,
  masses: readonly FloorMass[],
): Review {
  const { checks, findings } = joined([
    ...reviewFloors(layout),
    { checks: layout.storeys.flatMap((storey, i) => wallsWithoutPiers(storey, piers[i], takedown.walls[i])) },
    reviewVents(layout),
    { findings: [...thickOnThin(layout), ...overrideFindings(layout, masses)] },
  ]);
  const unheld = findings.some(({ rule }) => rule === "pier-without-slab");
  return {
    checks,
    findings,
    notChecked: unheld ? ["How the piers that have no slab on them are tied to the floor"] : [],
  };
}
