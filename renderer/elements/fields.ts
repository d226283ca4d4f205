// Fields that several kinds have.
import { wallTypeOptions } from "../panels/forms/wall-types.ts";
import type { Field } from "../ui/fields.ts";

export const idField = { kind: "text", key: "id", label: "Name", single: true } as const;

export const placeField = (key: string, label: string) => ({ kind: "point", key, label, single: true }) as const;
export const endFields = [placeField("from", "Start"), placeField("to", "End")];

export const typeField = <Target>(storey: number): Field<Target> => ({
  kind: "choice",
  key: "type",
  label: "Wall type",
  options: wallTypeOptions,
  absent: (_, { storeys }) => `As storey: ${storeys[storey].wallType}`,
});
