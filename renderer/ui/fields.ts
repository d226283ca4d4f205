// Forms as data. A field edits one key of a part of the building; the file's schema decides what is allowed.
import type { Building } from "../../engine/index.ts";
import { isObject, valueAt } from "../../engine/internal.ts";
import type { Option } from "./Select.tsx";

/** Given outright, or worked out from the part being edited. */
export type Derived<Target, Value> = Value | ((target: Target, building: Building) => Value);

interface Common<Target, Value> {
  /** The key in the target, dotted if nested: "loads.dead". Missing parents are made. */
  key: string;
  label: string;
  /** A tip on the label. */
  hint?: string;
  when?: (target: Target, building: Building) => boolean;
  /** For a value that is not simply the key's. */
  read?: (target: Target, building: Building) => Value | undefined;
  /** Works on drafts. It may return why the value cannot be taken. */
  write?: (target: Target, value: Value, building: Building) => string | undefined | void;
  /** Left out when several things are selected, as an id is. */
  single?: boolean;
}

interface Optional<Target> {
  /** Lets the key be left out, and says what holds then: "As storey: 3.4". */
  absent?: Derived<Target, string>;
  /** For when leaving it out means more than removing its key. */
  clear?: (target: Target) => void;
}

export type Choice = string | number | boolean;

export type Field<Target> =
  | (Common<Target, number> & Optional<Target> & { kind: "number"; unit?: string })
  | (Common<Target, string> & Optional<Target> & { kind: "text"; suggestions?: readonly string[] })
  | (Common<Target, boolean> & { kind: "flag" })
  | (Common<Target, [number, number]> & Optional<Target> & { kind: "point" })
  | (Common<Target, Choice> &
      Optional<Target> & { kind: "choice"; options: Derived<Target, readonly Option<Choice>[]> });

/** Options whose labels are their values, unless `labels` has better. */
export function optionsOf<Value extends string | number>(
  values: readonly Value[],
  labels: Partial<Record<Value, string>> = {},
): Option<Value>[] {
  return values.map((value) => ({ value, label: (Object.hasOwn(labels, value) && labels[value]) || String(value) }));
}

export const derive = <Target, Value>(given: Derived<Target, Value>, target: Target, building: Building): Value =>
  given instanceof Function ? given(target, building) : given;

export const readField = <Target>(field: Field<Target>, target: Target, building: Building): unknown =>
  field.read ? field.read(target, building) : valueAt(target, field.key.split("."));

/** Sets a dotted key of a draft; undefined removes it. */
export function setKey(target: unknown, key: string, value: unknown): void {
  if (!isObject(target)) return;
  const [first, ...rest] = key.split(".");
  if (rest.length > 0) setKey(value === undefined ? target[first] : (target[first] ??= {}), rest.join("."), value);
  else if (value === undefined) delete target[first];
  else target[first] = value;
}

export function writeField<Target>(
  field: Field<Target>,
  draft: Target,
  value: unknown,
  building: Building,
): string | undefined | void {
  // The control of each kind gives values of that kind only.
  if (field.write && value !== undefined) return field.write(draft, value as never, building);
  if (field.kind !== "flag" && field.clear && value === undefined) return void field.clear(draft);
  return setKey(draft, field.key, value);
}
