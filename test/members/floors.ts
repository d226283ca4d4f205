// Floors whose forces can be worked by hand.
import { building, door, rectangle, ring, wall } from "../support/buildings.ts";

/** Ah = 0.18 × 1.5 / 3 × 2.5 = 0.225, and the code asks for no spectrum or vertical shaking. */
export const site = { code: "IS1893:2002", zone: "V", importance: 1.5, responseReduction: 3 };

/** kN/m on a roof of 4 kN/m² between two filled walls 3 m high, which weigh 2.595 kN/m². */
export const perMetre = (depth, dead = 4) => 0.225 * (dead * depth + 3 * 2.595);

/** One room. W1 and W3 are its long walls. `place` moves each point. */
export function hall(length, depth, { bars, dead = 4, slab = {}, slabs = [], place = (point) => point, ...more } = {}) {
  const outline = rectangle(length, depth).map(place);
  const others = slabs.map((own) => ({ ...own, outline: own.outline.map(place) }));
  return building({
    walls: ring(outline).map((own, i) => (bars && i % 2 === 0 ? { ...own, tie: { bars } } : own)),
    plan: { slabs: [{ id: "S", outline, ...slab }, ...others] },
    ...more,
    site: { ...site, ...more.site },
    storey: { loads: { dead, live: 1.5 }, ...more.storey },
  });
}

/** A room 3.5 m square whose walls S and N each have one pier, of 1.25 m, at one end. Flexible floors do not twist. */
export function collector(weight, bars) {
  const doored = { openings: [door(1.25, 2)], ...(bars && { tie: { bars } }) };
  const walls = [
    wall("S", [0, 0], [3.5, 0], doored),
    wall("N", [0, 3.5], [3.5, 3.5], doored),
    wall("W", [0, 0], [0, 3.5]),
    wall("E", [3.5, 0], [3.5, 3.5]),
  ];
  return building({ walls, site, analysis: { diaphragm: "flexible" }, storey: { weight } });
}

export const tieOf = (result, id, storey = "1") => result.ties.find((tie) => tie.id === id && tie.storey === storey);
export const cutOf = (result, direction, worstIn, storey = "1") =>
  result.floorCuts.find((cut) => cut.direction === direction && cut.worstIn === worstIn && cut.storey === storey);
