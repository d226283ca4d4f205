/** An iterator is slow in a function that is given every kind of list, so these helpers go by index. */
const listOf = <Item>(items: Iterable<Item>): readonly Item[] => (Array.isArray(items) ? items : [...items]);

/** As `lists.flat()`, which takes many times as long. */
export function flattened<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (let i = 0; i < list.length; i++) all.push(list[i]);
  return all;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (let i = 0, list = listOf(items); i < list.length; i++) {
    const item = list[i];
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The cached value for a key, made on first use. */
export function remembered<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) cache.set(key, (value = make()));
  return value;
}

export function sum<Item>(items: Iterable<Item>, valueOf: (item: Item) => number): number {
  let total = 0;
  for (let i = 0, list = listOf(items); i < list.length; i++) total += valueOf(list[i]);
  return total;
}

/** The largest value, or `least` if none is larger. Unlike Math.max it takes any number of items. */
export function largest<Item>(items: Iterable<Item>, valueOf: (item: Item) => number, least = 0): number {
  let most = least;
  for (let i = 0, list = listOf(items); i < list.length; i++) most = Math.max(most, valueOf(list[i]));
  return most;
}

/** The first item with the largest value. */
export function bestOf<Item>(items: Iterable<Item>, valueOf: (item: Item) => number): Item | undefined {
  let best: Item | undefined;
  let most = -Infinity;
  for (let i = 0, list = listOf(items); i < list.length; i++) {
    const value = valueOf(list[i]);
    if (value > most) {
      best = list[i];
      most = value;
    }
  }
  return best;
}

/** Sets of numbered things that have been joined, each known by its lowest member. */
export class Unions {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let i = 0; i < size; i++) this.parent[i] = i;
  }

  find(member: number): number {
    for (; this.parent[member] !== member; member = this.parent[member])
      this.parent[member] = this.parent[this.parent[member]];
    return member;
  }

  join(a: number, b: number): void {
    const [first, second] = [this.find(a), this.find(b)];
    this.parent[Math.max(first, second)] = Math.min(first, second);
  }
}
