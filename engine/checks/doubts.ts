// What the file says that the engineer should confirm.
import { groupBy, sum } from "../base/collections.ts";
import { figure as f, listed, storeysText } from "../base/wording.ts";
import type { Layout, PlanLayout, StoreyLayout } from "../layout/layout.ts";
import { overlapOf } from "../layout/lines.ts";
import { piecesOf, type Pier } from "../layout/piers.ts";
import { towns } from "../loads/towns.ts";
import { zones, type Site } from "../model/schema.ts";
import { finding, type Remark } from "../results/findings.ts";

/** "Bhuj, Gujarat" names Bhuj. */
const wordsOf = (name: string): string => ` ${name.toLowerCase().replace(/[^\p{L}]+/gu, " ")} `;

function townFindings({ town: typed, zone, wind }: Site): Remark[] {
  const words = wordsOf(typed ?? "");
  const town = typed && towns.find(({ name }) => words.includes(wordsOf(name)));
  if (!town) return [];
  const found: Remark[] = [];
  if (zones.indexOf(town.zone) > zones.indexOf(zone)) {
    const message = `${town.name} is in zone ${town.zone}, and the building is checked for zone ${zone}. Confirm the site's zone`;
    found.push(finding("warning", "town-zone", message, "IS 1893 Annex E"));
  }
  if (wind && wind.speed < (town.windSpeed ?? 0)) {
    const message = `${town.name} has a basic wind speed of ${town.windSpeed} m/s, and the building is checked for ${f(wind.speed)}. Confirm the site's speed`;
    found.push(finding("warning", "town-wind", message, "IS 875-3:2015 Annex A"));
  }
  return found;
}

/** m² of a dwelling's floor for each person. */
const areaPerOccupant = 12.5;

function occupancyFindings({ building: { site }, storeys }: Layout): Remark[] {
  const area = sum(storeys, ({ plan }) => sum(plan.slabs, (slab) => slab.area));
  if (site.importance >= 1.2 || area <= 200 * areaPerOccupant) return [];
  const message = `${f(area, 0)} m² of floor suggests ${f(area / areaPerOccupant, 0)} occupants, at ${areaPerOccupant} m² each. Over 200 the importance factor is 1.2, and the building is checked for ${site.importance}`;
  return [finding("warning", "occupancy", message, "IS 1893:2016 Table 8")];
}

/** m. What building, or drawing to a face for a centre line, can add or take. */
const margin = 0.025 + 1e-9;

/** A length drawn exactly to a limit is an everyday one, and is only noted. */
function borderlineFindings({ building: { analysis }, storeys, catalogue }: Layout): Remark[] {
  const { minPierLength: least, maxPierLength: most } = analysis;
  const nearOn = ({ plan, piers }: StoreyLayout): { plan: PlanLayout; name: string; by: number }[] =>
    plan.walls.flatMap((wall) =>
      piecesOf(wall).flatMap((piece) => {
        const length = piece.end - piece.start;
        const [dropped, divided] = [least, most * Math.max(1, Math.round(length / most))].map((at) =>
          Math.abs(length - at),
        );
        const divides = (pier: Pier): boolean =>
          pier.wall === wall && overlapOf(pier, piece) > 0 && catalogue.panel(pier.type).segmented;
        const by = divided <= margin && piers.some(divides) ? divided : dropped;
        return by <= margin ? [{ plan, name: `${f(length)} m of ${wall.id}`, by }] : [];
      }),
    );
  const near = [...groupBy(storeys, ({ plan }) => plan).values()].flatMap(([first]) => nearOn(first));
  return [...groupBy(near, ({ by }) => (by < 1e-5 ? "note" : "warning"))].map(([severity, own]) => {
    const names = storeys
      .filter(({ plan }) => own.some((piece) => piece.plan === plan))
      .map(({ storey }) => storey.name);
    const message = `Solid wall is ${severity === "note" ? "just at" : "within 25 mm of"} the length at which a pier is dropped (${least} m) or divided (${most} m): ${listed([...new Set(own.map(({ name }) => name))], 4)}, on ${storeysText(names)}. A little more or less changes the piers`;
    return finding(severity, "borderline-length", message, "Manual 13.3.1", { storeys: names });
  });
}

export const doubtsAbout = (layout: Layout): Remark[] => [
  ...townFindings(layout.building.site),
  ...occupancyFindings(layout),
  ...borderlineFindings(layout),
];
