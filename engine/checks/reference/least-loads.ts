// Loads that are given lighter than IS 875 has them for any building (draft 4.1, 6.1), and how each is put right.
import { storeysText } from "../../base/wording.ts";
import type { Layout } from "../../layout/layout.ts";
import type { FloorSlab } from "../../layout/slabs.ts";
import { forceCoefficient, windPressure } from "../../loads/wind/pressure.ts";
import { openArea } from "../../layout/open-floors.ts";
import type { Building, Slab } from "../../model/schema.ts";
import type { Wind } from "../../model/wind.ts";
import type { WindResult } from "../../results/result.ts";
import { only, type Shortfall } from "./shortfalls.ts";

/** kN/m²: a dwelling built to IS 8888, and a flat roof with no access; IS 875 (Part 2) Tables 1 and 2. */
const leastLive = { floor: 1.5, roof: 0.75 };
/** m/s, anywhere on the map of IS 875 (Part 3). */
const leastSpeed = 33;
/** The least k1 of Table 1 for a building that is not temporary. */
const leastRisk = 0.89;
/** Of the code's k2 or Cf. Ours: it leaves room for the 1987 edition, and for reading a graph. */
const leastFactor = 0.9;

/** With a storey's slabs changed: those that are drawn, and the rooms' own by way of the storey's load. */
function withSlabs(building: Building, index: number, change: (slab: Slab) => Slab, live: number): Building {
  const storey = building.storeys[index];
  const plan = building.plans[storey.plan];
  const loads = { ...storey.loads, live: Math.max(storey.loads.live, live) };
  return {
    ...building,
    plans: plan.slabs
      ? { ...building.plans, [storey.plan]: { ...plan, slabs: plan.slabs.map(change) } }
      : building.plans,
    storeys: building.storeys.with(index, { ...storey, loads }),
  };
}

interface LightFloor {
  name: string;
  /** The least load of each slab that has less, by id. */
  light: Map<string, number>;
  /** The slabs that are marked as roof, and so left out of the seismic weight, under another floor. */
  covered: Set<string>;
  putRight(building: Building): Building;
}

function floorOf(layout: Layout, index: number): LightFloor {
  const { storey, plan } = layout.storeys[index];
  const top = index === layout.storeys.length - 1;
  // A pitched roof's load is not the file's to give.
  const slabs = storey.pitchedRoof ? [] : plan.slabs;
  const covered = new Set(
    slabs
      .filter((slab) => !top && slab.source?.roof && openArea(layout.storeys, index, slab) === 0)
      .map(({ id }) => id),
  );
  const leastOf = ({ id, source }: FloorSlab): number =>
    (source?.roof ?? top) && !covered.has(id) ? leastLive.roof : leastLive.floor;
  const short = slabs.filter((slab) => (slab.source?.live ?? storey.loads.live) < leastOf(slab));
  const light = new Map(short.map((slab) => [slab.id, leastOf(slab)]));
  const shared = Math.max(0, ...short.filter(({ source }) => source?.live === undefined).map(leastOf));
  const change = (slab: Slab): Slab => ({
    ...slab,
    live: slab.live === undefined ? undefined : Math.max(slab.live, light.get(slab.id) ?? 0),
    roof: covered.has(slab.id) ? undefined : slab.roof,
  });
  return { name: storey.name, light, covered, putRight: (own) => withSlabs(own, index, change, shared) };
}

function ofFloors(layout: Layout): Shortfall[] {
  const floors = layout.storeys.map((_, index) => floorOf(layout, index));
  const over = (own: LightFloor[], text: string): Shortfall[] =>
    only(own.length > 0, {
      text: `${text} over ${storeysText(own.map(({ name }) => name))}`,
      putRight: (building) => own.reduce((changed, floor) => floor.putRight(changed), building),
    });
  return [
    ...over(
      floors.filter(({ light }) => light.size > 0),
      "the least imposed load of IS 875",
    ),
    ...over(
      floors.filter(({ covered }) => covered.size > 0),
      "a floor in place of the covered roof",
    ),
  ];
}

function ofWind(wind: Wind, { height, k2, x, y }: WindResult): Shortfall[] {
  const inWind = (applies: boolean, text: string, change: Partial<Wind>): Shortfall[] =>
    only(applies, {
      text,
      putRight: (own) => ({ ...own, site: { ...own.site, wind: { ...wind, ...own.site.wind, ...change } } }),
    });
  const sheltered = k2 < leastFactor * windPressure({ ...wind, k2: undefined }, height).k2;
  const streamlined = [x, y].some(
    ({ width, depth }) => (wind.forceCoefficient ?? Infinity) < leastFactor * forceCoefficient(width, depth, height),
  );
  return [
    ...inWind(wind.speed < leastSpeed, `a wind of ${leastSpeed} m/s in place of ${wind.speed}`, { speed: leastSpeed }),
    ...inWind(wind.k1 < leastRisk, `k1 = 1 in place of ${wind.k1}`, { k1: 1 }),
    ...inWind(sheltered, `the code's k2 in place of ${wind.k2}`, { k2: undefined }),
    ...inWind(streamlined, `the code's forceCoefficient in place of ${wind.forceCoefficient}`, {
      forceCoefficient: undefined,
    }),
  ];
}

export function loadShortfalls(layout: Layout, result?: WindResult): Shortfall[] {
  const { wind } = layout.building.site;
  return [...ofFloors(layout), ...(wind && result ? ofWind(wind, result) : [])];
}
