// Imposed load, wind and seismic weight that are given lighter than the codes have them (draft 4.1, 6.1), and how each is put right.
import { storeysText } from "../../base/wording.ts";
import type { Layout } from "../../layout/layout.ts";
import { openArea } from "../../layout/open-floors.ts";
import { forceCoefficient, windPressure } from "../../loads/wind/pressure.ts";
import type { Building, Slab } from "../../model/schema.ts";
import type { Wind } from "../../model/wind.ts";
import type { WindResult } from "../../results/actions.ts";
import { only, type Shortfall } from "./shortfalls.ts";

/** m/s, anywhere on the map of IS 875 (Part 3). */
const leastSpeed = 33;
/** The least k1 of Table 1 for a building that is not temporary. */
const leastRisk = 0.89;
/** Of the code's k2 or Cf. Ours: it leaves room for the 1987 edition, and for reading a graph. */
const leastFactor = 0.9;

/** A roof's imposed load is left out of the seismic weight, so a slab with another floor over it is no roof. */
function ofRoofs(layout: Layout): Shortfall[] {
  const covered = layout.storeys
    .slice(0, -1)
    .flatMap(({ storey, plan }, index) =>
      plan.slabs
        .filter((slab) => slab.source?.roof && openArea(layout.storeys, index, slab) === 0)
        .map(({ id }) => ({ storey: storey.name, plan: storey.plan, id })),
    );
  const unmarked = (name: string, slab: Slab): Slab =>
    covered.some(({ plan, id }) => plan === name && id === slab.id) ? { ...slab, roof: undefined } : slab;
  return only(covered.length > 0, {
    text: `a floor in place of the covered roof over ${storeysText([...new Set(covered.map(({ storey }) => storey))])}`,
    putRight: (own) => ({
      ...own,
      plans: Object.fromEntries(
        Object.entries(own.plans).map(([name, plan]) => [
          name,
          plan.slabs ? { ...plan, slabs: plan.slabs.map((slab) => unmarked(name, slab)) } : plan,
        ]),
      ),
    }),
  });
}

/** kN/m²: a dwelling built to IS 8888, and a flat roof with no access; IS 875 (Part 2) Tables 1 and 2. */
const leastLive = { floor: 1.5, roof: 0.75 };

function ofImposed({ building, storeys }: Layout): Shortfall[] {
  const top = storeys.length - 1;
  const leastOn = (index: number, slab?: Slab): number => leastLive[(slab?.roof ?? index === top) ? "roof" : "floor"];
  // A pitched roof's load is not the file's to give.
  const light = storeys.flatMap(({ storey, plan }, i) =>
    !storey.pitchedRoof && plan.slabs.some(({ source }) => (source?.live ?? storey.loads.live) < leastOn(i, source))
      ? [i]
      : [],
  );
  const putRight = (own: Building): Building => {
    const plans = { ...own.plans };
    const raised = own.storeys.map((storey, i) => {
      if (!light.includes(i)) return storey;
      const { slabs } = plans[storey.plan];
      plans[storey.plan] = {
        ...plans[storey.plan],
        slabs: slabs?.map((slab) =>
          (slab.live ?? (slab.roof === false && i === top ? storey.loads.live : Infinity)) < leastOn(i, slab)
            ? { ...slab, live: leastOn(i, slab) }
            : slab,
        ),
      };
      return { ...storey, loads: { ...storey.loads, live: Math.max(storey.loads.live, leastOn(i)) } };
    });
    return { ...own, plans, storeys: raised };
  };
  const names = storeysText(light.map((i) => building.storeys[i].name));
  return only(light.length > 0, { text: `the least imposed load of IS 875 over ${names}`, putRight });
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
  return [...ofRoofs(layout), ...ofImposed(layout), ...(wind && result ? ofWind(wind, result) : [])];
}
