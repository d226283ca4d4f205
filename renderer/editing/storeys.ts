// Adding, ordering and naming storeys, and sharing plans between them.
import { type Building, limits, type Storey } from "../../engine/index.ts";
import { elementKinds } from "../elements/catalogue.ts";
import { type ListedItem, itemsIn, pointsOf, setItems } from "./lists.ts";
import { copyOf, freeId, freeName, nameFault, planOf, setList, storeysSharing, withKeyRenamed } from "./places.ts";

const namesOf = (building: Building): string[] => building.storeys.map(({ name }) => name);

/** Changes the stack. Storeys called 1, 2, 3 … are still called so afterwards, and a pitched roof is still on top. */
function restack(building: Building, change: () => void): void {
  const { storeys } = building;
  const numbered = storeys.every(({ name }, i) => name === String(i + 1));
  const roof = copyOf(storeys[storeys.length - 1].pitchedRoof);
  change();
  if (numbered) storeys.forEach((storey, i) => (storey.name = String(i + 1)));
  if (!roof) return;
  for (const storey of storeys) delete storey.pitchedRoof;
  storeys[storeys.length - 1].pitchedRoof = roof;
}

function dropIfUnused(building: Building, plan: string): void {
  if (!building.storeys.some((storey) => storey.plan === plan)) delete building.plans[plan];
}

/** Puts a copy just above the storey, on the same plan. */
export function duplicateStorey(building: Building, index: number): void {
  if (building.storeys.length >= limits.storeys) return;
  const copy = copyOf(building.storeys[index]);
  copy.name = freeName(copy.name, namesOf(building));
  restack(building, () => building.storeys.splice(index + 1, 0, copy));
}

/** Adds a storey on top, on the same plan. The roof's loads and parapets go up with the roof. A balcony keeps its parapet. */
export function addStorey(building: Building): void {
  if (building.storeys.length >= limits.storeys) return;
  const top = building.storeys.length - 1;
  duplicateStorey(building, top);
  const floor: Storey = building.storeys[top];
  if (top > 0) floor.loads = copyOf(building.storeys[top - 1].loads);
  for (const key of ["weight", "massCentre"] as const) delete floor[key];
  for (const { list, staysBelow } of elementKinds)
    if (list?.owner === "storey")
      setItems(
        floor,
        list,
        itemsIn(floor, list).filter((item) => staysBelow?.(item, planOf(building, top))),
      );
}

/** `own`, and those of `others` that are not in the same place as one of them. */
function together(own: ListedItem[], others: ListedItem[]): ListedItem[] {
  const placeOf = (thing: ListedItem): string => String(pointsOf(thing));
  const taken = new Set(own.map(placeOf));
  const all = [...own];
  for (const thing of others.filter((other) => !taken.has(placeOf(other)))) {
    const clashes = all.some(({ id }) => id === thing.id);
    all.push({ ...thing, id: clashes ? freeId(thing.id.replace(/\d+$/, "").slice(0, 190), all) : thing.id });
  }
  return all;
}

/** The reverse of adding a storey: the floor that becomes the roof must not lose the roof's weight. */
function lowerRoof(roof: Storey, floor: Storey): void {
  floor.loads = roof.loads;
  for (const { list } of elementKinds)
    if (list?.owner === "storey") setItems(floor, list, together(itemsIn(floor, list), itemsIn(roof, list)));
}

/** The last storey stays. A plan that no other storey uses goes too. The roof comes down onto a storey of the same plan. */
export function removeStorey(building: Building, index: number): void {
  if (building.storeys.length === 1) return;
  const { plan } = building.storeys[index];
  if (index === building.storeys.length - 1 && building.storeys[index - 1].plan === plan)
    lowerRoof(copyOf(building.storeys[index]), building.storeys[index - 1]);
  restack(building, () => building.storeys.splice(index, 1));
  dropIfUnused(building, plan);
}

export function moveStorey(building: Building, from: number, to: number): void {
  if (from === to || to < 0 || to >= building.storeys.length) return;
  restack(building, () => building.storeys.splice(to, 0, ...building.storeys.splice(from, 1)));
}

/** Gives the storey a copy of its plan, so that it can be changed alone. */
export function detachPlan(building: Building, index: number): void {
  if (storeysSharing(building, index).length === 1) return;
  const storey = building.storeys[index];
  const name = freeName(`storey ${storey.name}`.slice(0, 200), Object.keys(building.plans));
  building.plans[name] = copyOf(planOf(building, index));
  storey.plan = name;
}

/** Puts the storey on another plan. It keeps the details of the walls that are there too. */
export function sharePlan(building: Building, index: number, plan: string): void {
  const storey = building.storeys[index];
  const before = storey.plan;
  if (plan === before || !Object.hasOwn(building.plans, plan)) return;
  storey.plan = plan;
  const walls = new Set(building.plans[plan].walls.map(({ id }) => id));
  setList(storey, "details", storey.details?.filter(({ wall }) => walls.has(wall)) ?? []);
  dropIfUnused(building, before);
}

export function renamePlan(building: Building, from: string, to: string): void {
  if (nameFault(to, Object.keys(building.plans))) return;
  building.plans = withKeyRenamed(building.plans, from, to);
  for (const storey of building.storeys) if (storey.plan === from) storey.plan = to;
}
