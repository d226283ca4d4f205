// The lintels of a storey.
import { largest, remembered } from "../../base/collections.ts";
import { cleanPoint, epsilon, toMicron } from "../../base/points.ts";
import { pointAt } from "../../layout/lines.ts";
import { hasSeats, lintelSpans, type LintelSpan } from "../../layout/lintels.ts";
import type { Criterion } from "../../results/check.ts";
import type { LintelResult, Outcome } from "../../results/members.ts";
import { cavityWidth } from "../../walls/gfrg/section.ts";
import { gfrgTypeOf, type StoreyContext } from "../context.ts";
import { outcomeFrom, memberChecks } from "../outcome.ts";
import { bearing, bearsPier, jambTypes, loadsOn } from "./loads.ts";
import { designLintel, type LintelDesign } from "./section.ts";

/** m. A wider opening must have a reinforced lintel; draft 4.5. */
export const widestUnreinforced = 1.2;

export interface StoreyLintels {
  lintels: LintelResult[];
  /** How many openings are left to the panel above them, and how many are in walls of another material. */
  unreinforced: number;
  foreign: number;
}

const isWide = ({ start, end }: LintelSpan): boolean => end - start > widestUnreinforced + epsilon;

const isSeated = (clear: LintelSpan): boolean => !clear.wall.source.loadBearing || hasSeats(clear);

/** A narrow opening with a seat missing may yet be made to stand as a cantilever. */
function withoutSeat(clear: LintelSpan, { detail, checks, warnings }: LintelDesign): Outcome {
  const cause =
    "there is no solid wall at one end of the opening, so the lintel has nothing to bear on. Leave a jamb there";
  const seat: Criterion = isWide(clear)
    ? { rule: "lintel-seat", broken: true, reason: () => cause }
    : {
        rule: "lintel-seat",
        unchecked: true,
        reason: () => `${cause}, or design it as a cantilever: the bars given are for a simple span`,
      };
  return outcomeFrom(detail, [...memberChecks([seat]), ...checks], warnings);
}

function lintelOver(
  context: StoreyContext,
  clear: LintelSpan,
  id: string,
  leaves: number,
  designs: Map<string, LintelDesign>,
): LintelResult {
  const { storey, level, settings } = context;
  const { wall } = clear;
  const head = largest(clear.openings, ({ source }) => source.sill + source.height);
  const clearSpan = toMicron(clear.end - clear.start);
  const span = toMicron(clearSpan + bearing);
  const { loads, patches, carries } = loadsOn(context, clear, span);
  const given = clear.openings.find(({ source }) => source.lintel)?.source.lintel;
  const room = toMicron(storey.height - head);
  const key = [span, leaves, room, given?.depth, given?.bars, ...patches.map(({ load }) => load)].join();
  const design = remembered(designs, key, () =>
    designLintel({ span, patches, leaves, room, given, ...settings.lintels }),
  );
  const [from, to] = [clear.start, clear.end].map((station) => cleanPoint(pointAt(wall.line, station)));
  const { status, ratio, detail, rule, reason, warnings, checks } = isSeated(clear)
    ? design
    : withoutSeat(clear, design);
  const { depth, bars, moment, shear, momentCapacity, shearCapacity, composite } = design;
  return {
    kind: "lintel",
    storey: storey.name,
    id,
    status,
    ratio,
    detail,
    rule,
    reason,
    warnings,
    checks,
    concrete: settings.lintels.concrete,
    steel: settings.lintels.steel,
    wall: wall.id,
    openings: clear.openings.filter((opening) => opening.wall === wall).map((opening) => opening.index),
    from: wall.sense > 0 ? from : to,
    to: wall.sense > 0 ? to : from,
    level: toMicron(level - room),
    clearSpan,
    bearing,
    span,
    leaves,
    width: cavityWidth,
    depth,
    bars,
    loads,
    carries,
    moment,
    shear,
    momentCapacity,
    shearCapacity,
    composite,
  };
}

export function designLintels(context: StoreyContext, designs: Map<string, LintelDesign>): StoreyLintels {
  const { layout, plan, index } = context;
  const found: StoreyLintels = { lintels: [], unreinforced: 0, foreign: 0 };
  for (const wall of [...plan.walls, ...plan.partitions]) {
    const spans = lintelSpans(wall, layout.building.analysis.minPierLength).filter((span) => span.wall === wall);
    if (wall.sense < 0) spans.reverse();
    for (const [i, clear] of spans.entries()) {
      const wanted =
        isWide(clear) ||
        clear.openings.some(({ source }) => source.lintel) ||
        !isSeated(clear) ||
        bearsPier(context, clear);
      // A lintel is of its jambs' wall type. Where they differ, the thinner governs.
      const types = jambTypes(layout.storeys[index], wall, clear).map((name) => gfrgTypeOf(layout.building, name));
      const leaves = Math.min(...types.map((type) => type?.leaves ?? 0));
      if (leaves === 0) found.foreign++;
      else if (!wanted) found.unreinforced++;
      else found.lintels.push(lintelOver(context, clear, `${wall.id}/L${i + 1}`, leaves, designs));
    }
  }
  return found;
}
