// The fields that bear on the documents, not the analysis: the title block and the rates.
import type { Building } from "../../../engine/index.ts";
import { concreteGrades, defaultRates, valueAt } from "../../../engine/internal.ts";
import type { Field } from "../../ui/fields.ts";

const titleBlock = {
  client: "Client",
  site: "Address",
  engineer: "Engineer",
  checker: "Checker",
  jobNumber: "Job number",
  revision: "Revision",
  date: "Date",
};

export const projectFields = Object.entries(titleBlock).map(([key, label]): Field<Building> => ({
  kind: "text",
  key: `project.${key}`,
  label,
  absent: "",
}));

const rate = (key: string, label: string, per: string): Field<Building> => ({
  kind: "number",
  key: `rates.${key}`,
  label,
  unit: `₹/${per}`,
  read: ({ rates = defaultRates }) => Number(valueAt(rates, key.split("."))),
});

export const rateFields: Field<Building>[] = [
  rate("panel", "GFRG panel", "m²"),
  rate("steel", "Steel", "kg"),
  rate("filler", "Filler", "m³"),
  ...concreteGrades.map((grade) => rate(`concrete.${grade}`, `Concrete ${grade}`, "m³")),
  rate("masonry", "Masonry", "m³"),
  rate("precast", "Precast", "m³"),
];
