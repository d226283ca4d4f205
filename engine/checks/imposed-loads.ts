// Imposed loads under those of IS 875 for any building (draft 4.1, 6.1). Ribs, lintels and footings are sized for what is given.
import { listed } from "../base/wording.ts";
import type { Layout } from "../layout/layout.ts";
import type { FloorSlab } from "../layout/slabs.ts";
import { check } from "../results/check.ts";
import type { Review } from "../results/findings.ts";

/** kN/m²: a dwelling built to IS 8888, and a flat roof with no access; IS 875 (Part 2) Tables 1 and 2. */
const leastLive = { floor: 1.5, roof: 0.75 };

export function reviewImposedLoads({ storeys }: Layout): Review {
  const checks = storeys.map(({ storey, plan }, i) => {
    const isLight = ({ source }: FloorSlab): boolean =>
      (source?.live ?? storey.loads.live) < leastLive[(source?.roof ?? i === storeys.length - 1) ? "roof" : "floor"];
    // A pitched roof's load is not the file's to give.
    const light = storey.pitchedRoof ? [] : plan.slabs.filter(isLight).map(({ id }) => id);
    const reason = (): string =>
      `Storey ${storey.name}: the imposed load on ${listed(light, 4)} is under the least of IS 875, ${leastLive.floor} kN/m² on a floor and ${leastLive.roof} on a roof. Raise it`;
    return check({ kind: "floor", storey: storey.name }, { rule: "imposed-load", broken: light.length > 0, reason });
  });
  return { checks };
}
