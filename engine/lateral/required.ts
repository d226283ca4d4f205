// The analysis that the code requires of a building, and what `auto` then means.
import { is2002, isHighlySeismic } from "../model/is1893.ts";
import type { AnalysisSettings, Site } from "../model/schema.ts";
import type { AnalysisResult, UsedSettings } from "../results/result.ts";

type Required = AnalysisResult["required"];

export function requiredAnalysis(site: Site, height: number, irregular: boolean): Required {
  const severe = isHighlySeismic(site);
  if (is2002(site)) return { spectrum: height > (irregular ? (severe ? 12 : 40) : severe ? 40 : 90), vertical: false };
  return {
    spectrum: irregular || height >= 15 || site.zone !== "II",
    vertical: severe || irregular || site.soil === "III",
  };
}

/** Flexible floors have no modes, nor has the manual's parallel-walls rule, which gives each direction a building of its own. */
export const hasModes = ({ method, torsion, diaphragm }: AnalysisSettings): boolean =>
  diaphragm !== "flexible" && (method !== "storey" || torsion !== "parallel-walls");

/** A model with no modes stays static, and leaves the spectrum to the reference run. */
export function settled(asked: AnalysisSettings, required: Required): UsedSettings {
  const { loading, vertical } = asked;
  return {
    ...asked,
    loading: loading !== "auto" ? loading : required.spectrum && hasModes(asked) ? "spectrum" : "static",
    vertical: vertical === "auto" ? required.vertical : vertical,
  };
}

export const isSameShaking = (a: UsedSettings, b: UsedSettings): boolean =>
  a.loading === b.loading && a.vertical === b.vertical;

/** The settings that were `used`, with more shaking, if what was `asked` for now means more. */
export function raised(used: UsedSettings, asked: AnalysisSettings, required: Required): UsedSettings | undefined {
  const { loading, vertical } = settled(asked, required);
  const more = { ...used, ...(loading === "spectrum" && { loading }), ...(vertical && { vertical }) };
  return isSameShaking(more, used) ? undefined : more;
}
