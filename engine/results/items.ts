// What a building is made of, and what that costs.
import { groupBy, sum } from "../base/collections.ts";
import { barArea, type ConcreteGrade } from "../materials/grades.ts";
import type { Rates } from "../model/rates.ts";

/** An amount of one material, in its `materialUnits`. `other` is wall of no known material, and has no price. */
export type Item =
  | { material: "concrete"; grade: ConcreteGrade; amount: number }
  | { material: "steel"; diameter: number; amount: number }
  | { material: "panel" | "filler" | "masonry" | "precast" | "other"; amount: number };

export type Material = Item["material"];

export const materialUnits: Record<Material, string> = {
  panel: "m²",
  concrete: "m³",
  filler: "m³",
  steel: "kg",
  masonry: "m³",
  precast: "m³",
  other: "m³",
};

/** kg/m³. */
const steelDensity = 7850;

export const concreteItem = (grade: ConcreteGrade, volume: number): Item => ({
  material: "concrete",
  grade,
  amount: volume,
});

/** `length` metres of bar of a diameter in mm. */
export const steelItem = (diameter: number, length: number): Item => ({
  material: "steel",
  diameter,
  amount: barArea(diameter) * 1e-6 * length * steelDensity,
});

export function itemName(item: Item): string {
  if (item.material === "concrete") return `Concrete ${item.grade}`;
  if (item.material === "steel") return `Steel ${item.diameter} mm`;
  const names = { panel: "GFRG panel", filler: "Filler", masonry: "Masonry", precast: "Precast panel" };
  return item.material === "other" ? "Other wall" : names[item.material];
}

export function rateOf(item: Item, rates: Rates): number {
  if (item.material === "other") return 0;
  return item.material === "concrete" ? rates.concrete[item.grade] : rates[item.material];
}

/** Items with their totals: m² of panel, m³ of concrete and filler, kg of steel, and rupees. */
export interface Bill {
  /** One for each material, grade and diameter. */
  items: Item[];
  panel: number;
  concrete: number;
  filler: number;
  steel: number;
  cost: number;
}

const materials = Object.keys(materialUnits);
const sizeOf = (item: Item): number =>
  item.material === "steel" ? item.diameter : item.material === "concrete" ? Number(item.grade.slice(1)) : 0;
const rankOf = (item: Item): number => materials.indexOf(item.material) * 1000 + sizeOf(item);

/** Like items added together, in a fixed order. */
export const merged = (items: Iterable<Item>): Item[] =>
  [...groupBy(items, rankOf)]
    .sort(([a], [b]) => a - b)
    .map(([, alike]) => ({ ...alike[0], amount: sum(alike, ({ amount }) => amount) }))
    .filter(({ amount }) => amount > 1e-9);

export function billOf(given: Iterable<Item>, rates: Rates): Bill {
  const items = merged(given);
  const total = (material: Material): number => sum(items, (item) => (item.material === material ? item.amount : 0));
  return {
    items,
    panel: total("panel"),
    concrete: total("concrete"),
    filler: total("filler"),
    steel: total("steel"),
    cost: sum(items, (item) => item.amount * rateOf(item, rates)),
  };
}
