// What the code makes of a building's irregularities.
import { bestOf } from "../../base/collections.ts";
import { figure, pointText } from "../../base/wording.ts";
import { is2002 } from "../../model/is1893.ts";
import type { Building } from "../../model/schema.ts";
import { joined, finding, type Review } from "../../results/findings.ts";
import { directions, type AnalysisResult, type Irregularity, type Mode } from "../../results/result.ts";

function twistsFirst(modes: readonly Mode[]): boolean {
  const twisting = modes.find(({ twist }) => twist > 0.5)?.period ?? 0;
  return directions.some((direction) => twisting >= (bestOf(modes, ({ mass }) => mass[direction])?.period ?? Infinity));
}

/** What the 2016 edition asks beyond dynamic analysis. None of it enters the verdict. */
function furtherDemand({ rule, value }: Irregularity, modes: readonly Mode[]): string | undefined {
  if (rule === "torsional" && value > 1.4) return "a new layout, since the ratio is over 1.4";
  if (rule === "torsional" && twistsFirst(modes))
    return "a new layout, with the twisting period below both swaying ones";
  if (rule === "weak-storey") return "a new layout, since it permits no weak storey";
  if (rule === "modal-mass" || rule === "close-periods") return "a layout that meets this limit";
  if (rule === "soft-storey") return "a drift of at most 0.002 in that storey and those below";
  if (["re-entrant-corner", "floor-openings", "edge-openings"].includes(rule))
    return "an analysis with flexible floors as well";
  return undefined;
}

function described({ title, measure, value, limit, irregularIf, storey, direction, at }: Irregularity): string {
  const place = [
    storey === undefined ? "" : ` in storey ${storey}`,
    direction ? ` along ${direction.toUpperCase()}` : "",
    at ? ` at ${pointText(at)}` : "",
  ].join("");
  return `Irregularity, ${title.toLowerCase()}${place}: ${measure} is ${figure(value)}, ${irregularIf} the limit of ${limit}`;
}

export function reviewRegularity(
  { site }: Building,
  { irregularities, modes }: Pick<AnalysisResult, "irregularities" | "modes">,
): Review {
  const review = joined([]);
  for (const irregularity of irregularities.filter(({ irregular }) => irregular)) {
    const { rule, title, clause, storey } = irregularity;
    const demand = is2002(site) ? undefined : furtherDemand(irregularity, modes);
    const message = `${described(irregularity)}${demand ? `. The code asks for ${demand}` : ""}`;
    review.findings.push(
      finding("warning", `irregularity-${rule}`, message, clause, { storeys: storey === undefined ? [] : [storey] }),
    );
    if (demand) review.notChecked.push(`Irregularity, ${title.toLowerCase()}: ${clause} asks for ${demand}`);
  }
  return review;
}
