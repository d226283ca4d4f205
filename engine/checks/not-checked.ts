// What the wall systems and the storey method's options leave out of a verdict.
import type { Layout } from "../layout/layout.ts";
import { storeysText } from "../base/wording.ts";
import { hasStoreyStrength } from "./irregularity/vertical.ts";

export function beyondTheModel({ building: { analysis }, storeys }: Layout): string[] {
  const foreign = storeys
    .filter(({ floor, storey }) => floor !== "gfrg" && !storey.pitchedRoof)
    .map(({ storey }) => storey.name);
  const coupled =
    analysis.method === "storey" && (analysis.overturning === "wall-by-wall" || analysis.pierHeight === "openings");
  const flexible = analysis.diaphragm === "flexible";
  const gaps: [boolean, string][] = [
    [
      foreign.length > 0,
      `The floor over ${storeysText(foreign)}, which is not GFRG: it is weighed, but neither designed nor measured`,
    ],
    [storeys.length > 1 && !storeys.every(hasStoreyStrength), "Weak storeys, where there are masonry or precast piers"],
    [coupled || flexible, "The wall above and below openings, which is taken to hold the piers together"],
    [
      flexible,
      "The flexible floors' strength, deflection, chords, collectors and fixings. Their shear and chord forces are given",
    ],
  ];
  return gaps.flatMap(([applies, gap]) => (applies ? gap : []));
}
