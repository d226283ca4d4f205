// The fields of each wall system.
import type { Building, WallType } from "../../../engine/index.ts";
import { concreteGrades, figure, infillTypeSchema, leastEccentricity, steelGrades } from "../../../engine/internal.ts";
import { frameField, masonryFields, precastFields } from "../../systems/forms.ts";
import { optionsOf, type Field } from "../../ui/fields.ts";
import type { Option } from "../../ui/Select.tsx";

export const wallTypeOptions = (_: unknown, { wallTypes }: Building): Option<string>[] =>
  optionsOf(Object.keys(wallTypes));

const cavityNames: Record<number, string> = { 0: "None", 1: "Every cavity", 2: "Every 2nd", 3: "Every 3rd" };

/** The usual spacings, and the type's own if it is another. */
const cavityOptions = (own = 1): Option<number>[] =>
  [...new Set([1, 2, 3, 4, 5, 6, own, 0])].map((value) => ({ value, label: cavityNames[value] ?? `Every ${value}th` }));

const gfrg = (type: WallType): { fillEvery: number; barEvery?: number } | undefined =>
  "fillEvery" in type ? type : undefined;

const gfrgFields: Field<WallType>[] = [
  {
    kind: "choice",
    key: "fillEvery",
    label: "Concrete in",
    hint: "Both end cavities of a pier are filled too",
    options: (type) => cavityOptions(gfrg(type)?.fillEvery),
    write(type, fillEvery) {
      const panel = gfrg(type);
      if (!panel) return;
      panel.fillEvery = Number(fillEvery);
      delete panel.barEvery;
    },
  },
  {
    kind: "choice",
    key: "barEvery",
    label: "Bars in",
    absent: "Every filled cavity",
    options: (type) => cavityOptions(gfrg(type)?.barEvery),
    when: (type) => gfrg(type)?.fillEvery === 1,
  },
  { kind: "choice", key: "barsPerCavity", label: "Bars in a cavity", options: optionsOf([1, 2]) },
  { kind: "number", key: "barDiameter", label: "Bar diameter", unit: "mm" },
  {
    kind: "choice",
    key: "leaves",
    label: "Panels",
    options: optionsOf([1, 2], { 1: "Single wall", 2: "Double wall" }),
  },
  { kind: "choice", key: "concrete", label: "Concrete", options: optionsOf(concreteGrades) },
  { kind: "choice", key: "steel", label: "Steel", options: optionsOf(steelGrades) },
  {
    kind: "number",
    key: "fillerUnitWeight",
    label: "Filler weight",
    unit: "kN/m³",
    hint: "Of what fills the cavities without concrete; 0 if they are empty",
    when: (type) => gfrg(type)?.fillEvery !== 1,
  },
  {
    kind: "number",
    key: "eccentricity",
    label: "Eccentricity",
    unit: "mm",
    hint: "Of the vertical load; never taken below t / 6",
    absent: `t / 6: ${figure(leastEccentricity, 1)}`,
  },
  {
    kind: "number",
    key: "elasticModulus",
    label: "Modulus",
    unit: "MPa",
    hint: "For stiffness only",
    absent: "By formula",
  },
];

const elasticFields: Field<WallType>[] = [
  { kind: "number", key: "thickness", label: "Thickness", unit: "m" },
  { kind: "number", key: "elasticModulus", label: "Modulus", unit: "MPa" },
  { kind: "number", key: "unitWeight", label: "Unit weight", unit: "kN/m³" },
  { kind: "number", key: "poisson", label: "Poisson’s ratio" },
];

export interface SystemForm {
  label: string;
  /** What a new type of this system starts as; the schema fills in the rest. */
  initial: Partial<WallType>;
  fields: Field<WallType>[];
}

export const systemForms: Record<WallType["system"], SystemForm> = {
  gfrg: { label: "GFRG panel", initial: { system: "gfrg", barsPerCavity: 2 }, fields: gfrgFields },
  masonry: { label: "Masonry", initial: { system: "masonry" }, fields: masonryFields },
  precast: { label: "Precast panel", initial: { system: "precast" }, fields: precastFields },
  infill: {
    label: "GFRG infill",
    initial: { system: "infill" },
    fields: [frameField, ...gfrgFields.filter(({ key }) => Object.hasOwn(infillTypeSchema.shape, key))],
  },
  elastic: {
    label: "Elastic (not checked)",
    initial: { system: "elastic", thickness: 0.23, elasticModulus: 2200, unitWeight: 19 },
    fields: elasticFields,
  },
};

export { describeWallType } from "../../../engine/internal.ts";
