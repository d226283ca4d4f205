// The bars that may be chosen for the end of a masonry or precast pier.
import { sum } from "../base/collections.ts";
import { areaOfBars, barGroups } from "../materials/bars.ts";
import { steelItem, type Item } from "../results/items.ts";

const usual = ["1x12", "2x10", "2x12", "2x16", "2x20", "4x16", "2x25", "4x20", "4x25"];

export const barCount = (bars: string): number => sum(barGroups(bars), ({ count }) => count);

/** From `least` up, and no more than 4 % of a section's area in m² over both ends. */
export const endBarOptions = (area: number, least = usual[0]): string[] =>
  usual.slice(usual.indexOf(least)).filter((bars, i) => i === 0 || areaOfBars(bars) <= 0.02e6 * area);

/** m. A storey's bar with its lap of 50 diameters. */
export const lappedLength = (height: number, diameter: number): number => height + 0.05 * diameter;

/** At both ends of a pier. */
export const endBarItems = (bars: string, height: number): Item[] =>
  barGroups(bars).map(({ count, diameter }) => steelItem(diameter, 2 * count * lappedLength(height, diameter)));
