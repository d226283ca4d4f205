import type { Parapet } from "../../../engine/index.ts";
import type { Field } from "../../ui/fields.ts";
import { endFields, idField, typeField } from "../fields.ts";

export const parapetFields = (storey: number): Field<Parapet>[] => [
  idField,
  ...endFields,
  { kind: "number", key: "height", label: "Height", unit: "m" },
  typeField(storey),
];
