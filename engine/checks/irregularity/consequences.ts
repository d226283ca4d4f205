// What the code makes of a building's irregularities, and which analysis it then requires.
import { bestOf } from "../../base/collections.ts";
import { figure, pointText } from "../../base/wording.ts";
import { clauseOf, is2002 } from "../../model/is1893.ts";
import type { Building, Site } from "../../model/schema.ts";
import { joined, finding, type Review } from "../../results/findings.ts";
import { directions, type AnalysisResult, type Irregularity, type Mode } from "../../results/result.ts";

export function requiredAnalysis(site: Site, height: number, irregular: boolean): AnalysisResult["required"] {
  const severe = site.zone === "IV" || site.zone === "V";
  if (is2002(site)) return { spectrum: height > (irregular ? (severe ? 12 : 40) : severe ? 40 : 90), vertical: false };
  return {
    spectrum: irregular || height >= 15 || site.zone !== "II",
    vertical: severe || irregular || site.soil === "III",
  };
}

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
  { site, analysis }: Building,
  { irregularities, required, modes }: Pick<AnalysisResult, "irregularities" | "required" | "modes">,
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
  if (required.spectrum && analysis.loading !== "spectrum") {
    const message =
      'The code requires dynamic analysis of this building, and these forces are static. Set loading to "spectrum"';
    review.findings.push(finding("warning", "spectrum-required", message, clauseOf(site, "dynamic")));
    review.notChecked.push("Dynamic analysis, which the code requires here");
  }
  if (required.vertical && !analysis.vertical) {
    const message =
      "The code requires vertical shaking in zones IV and V, on soft soil and for irregular buildings. Switch on vertical";
    review.findings.push(finding("warning", "vertical-required", message, "IS 1893:2016 6.3.3.1"));
    review.notChecked.push("Vertical shaking, which the code requires here");
  }
  return review;
}
