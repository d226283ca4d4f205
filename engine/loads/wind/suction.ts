// Wind lifts every roof, flat or pitched (IS 875 Part 3:2015 7.3).
import type { Layout } from "../../layout/layout.ts";
import { openArea } from "../../layout/open-floors.ts";
import { roofRise } from "../../layout/roof-shape.ts";
import type { FloorSlab } from "../../layout/slabs.ts";
import { roofUpliftCoefficient } from "../../model/members.ts";
import { windPressure } from "./pressure.ts";

/** Gives kN/m² on plan for the slabs on top of one storey. One that is partly covered gets its mean. */
export function suctionOn({ building: { site }, storeys }: Layout, index: number): (slab: FloorSlab) => number {
  if (!site.wind) return () => 0;
  const own = storeys[index];
  const coefficient = own.storey.pitchedRoof?.upliftCoefficient ?? roofUpliftCoefficient;
  const suction = coefficient * windPressure(site.wind, own.level + roofRise(own)).pressure;
  return (slab) => (slab.area > 0 ? (suction * openArea(storeys, index, slab)) / slab.area : 0);
}
