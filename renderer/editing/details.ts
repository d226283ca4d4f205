// Per-pier details: stretches of one storey's wall that take a wall type of their own.
import type { Building, Detail, Point } from "../../engine/index.ts";
import { stationOf, stretchesBetween, toMicron } from "../../engine/internal.ts";
import { setList, storeysSharing, wallOf } from "./places.ts";
import { lineOf } from "./segments.ts";

/** m. Less than this is what rounding leaves of a detail. */
const sliver = 0.001;

/** The detail on another stretch; none if nothing is left of it. */
export function detailBetween(detail: Detail, from: number, to: number): Detail[] {
  const start = Math.max(0, from);
  return to - start > sliver ? [{ ...detail, from: toMicron(start), to: toMicron(to) }] : [];
}

/** Replaces each detail of a wall, in every storey that has the wall. */
export function changeDetails(
  building: Building,
  storey: number,
  wall: string,
  change: (detail: Detail) => Detail[],
): void {
  for (const sharing of storeysSharing(building, storey))
    if (sharing.details?.some((detail) => detail.wall === wall))
      setList(
        sharing,
        "details",
        sharing.details.flatMap((detail) => (detail.wall === wall ? change(detail) : [detail])),
      );
}

/**
 * Gives a pier of one storey a wall type of its own, or with undefined its wall's again.
 * For half of a split pier, pass the ends of the whole panel: both halves are one panel.
 */
export function setPierDetail(
  building: Building,
  storey: number,
  pier: { wall: string; from: Point; to: Point },
  type: string | undefined,
): void {
  const wall = wallOf(building, storey, pier.wall);
  if (!wall) return;
  const [start, end] = [pier.from, pier.to].map((point) => stationOf(lineOf(wall), point)).sort((a, b) => a - b);
  const owner = building.storeys[storey];
  const others = (owner.details ?? []).flatMap((detail) =>
    detail.wall === wall.id
      ? stretchesBetween({ start: detail.from, end: detail.to }, [{ start, end }]).flatMap((left) =>
          detailBetween(detail, left.start, left.end),
        )
      : [detail],
  );
  const own = type === undefined ? [] : detailBetween({ wall: wall.id, from: start, to: end, type }, start, end);
  setList(owner, "details", [...others, ...own]);
}
