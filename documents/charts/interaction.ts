// A building's piers on their interaction curves.
import type { AnalysisResult, Building, PierResult } from "../../engine/index.ts";
import {
  endDemands,
  cavityDetailOf,
  bestOf,
  counted,
  gfrgProperties,
  type GfrgProperties,
  groupBy,
} from "../../engine/internal.ts";
import type { Picture } from "../picture.ts";
import { pierName } from "../tables/piers.ts";
import { curveChart, curveTitle } from "./curve.ts";
import { usualSize } from "./plot.ts";

function sectionOf({ wallTypes }: Building, pier: PierResult): GfrgProperties | undefined {
  const type = cavityDetailOf(wallTypes[pier.type]);
  return type && gfrgProperties(type, pier.length, pier.panelLength);
}

/** With a point for every combination, at the foot and at the top. Undefined for a pier that is not GFRG. */
export function interactionChart(
  building: Building,
  result: AnalysisResult,
  pier: PierResult,
  size = usualSize,
): Picture | undefined {
  const section = sectionOf(building, pier);
  if (!section) return undefined;
  return curveChart(section, size, endDemands(result, pier), pier.governing.interaction);
}

/** A chart for each distinct GFRG section, worst first, with the governing point of each of its piers. */
export function sectionCharts(building: Building, { piers }: AnalysisResult, size = usualSize): Picture[] {
  const ratioIn = (pier: PierResult): number => pier.ratios.interaction ?? 0;
  const groups = groupBy(piers, ({ type, length, panelLength }) => `${length} ${panelLength} ${type}`);
  return [...groups.values()]
    .map((own) => ({ own, worst: bestOf(own, ratioIn) ?? own[0] }))
    .sort((a, b) => ratioIn(b.worst) - ratioIn(a.worst))
    .flatMap(({ own, worst }) => {
      const section = sectionOf(building, worst);
      if (!section) return [];
      const chart = curveChart(
        section,
        size,
        own.flatMap((pier) => pier.governing.interaction ?? []),
        worst.governing.interaction,
      );
      return [
        {
          ...chart,
          title: `${curveTitle(section)}. ${counted(own.length, "pier")}. Worst: ${pierName(worst).replace("S", "s")}`,
        },
      ];
    });
}
