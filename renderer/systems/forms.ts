// The fields of masonry, precast and infill wall types.
import type { WallType } from "../../engine/index.ts";
import {
  concreteGrades,
  frameKinds,
  horizontalJoints,
  masonryKinds,
  type MasonryType,
  mortars,
  type PrecastType,
  steelGrades,
  verticalJoints,
} from "../../engine/internal.ts";
import { optionsOf, setKey, type Field } from "../ui/fields.ts";

type TypeField = Field<WallType>;

const number = (key: string, label: string, unit: string, hint?: string, absent?: string): TypeField => ({
  kind: "number",
  key,
  label,
  ...(unit && { unit }),
  hint,
  absent,
});

const chosen = "Automatic";
const thickness = number("thickness", "Thickness", "m");
const steel: TypeField = { kind: "choice", key: "steel", label: "Steel", options: optionsOf(steelGrades) };
const endBars: TypeField = {
  kind: "text",
  key: "endBars",
  label: "End bars",
  hint: "At each end of a pier, such as 2x12",
  absent: chosen,
};

const onlyIf = (when: (type: WallType) => boolean, ...fields: TypeField[]): TypeField[] =>
  fields.map((field) => ({ ...field, when }));

const masonryBars = [
  endBars,
  number("verticalBarDiameter", "Vertical bars", "mm", "Between the end bars", chosen),
  number("verticalBarSpacing", "Vertical spacing", "m", "Of the vertical bars", chosen),
  number("horizontalBarDiameter", "Horizontal bars", "mm", "In bed joints or bond beams", chosen),
  number("horizontalBarSpacing", "Course spacing", "m", "Of the horizontal bars", chosen),
];

const kindNames: Record<MasonryType["type"], string> = {
  unreinforced: "Unreinforced · R 1.5",
  A: "A · least steel, R 2.25",
  B: "B · reinforced, R 3",
  C: "C · special, R 4",
};

export const masonryFields: TypeField[] = [
  {
    kind: "choice",
    key: "type",
    label: "Wall",
    hint: "Unreinforced is for zone II, and type A for zones II and III",
    options: optionsOf(masonryKinds, kindNames),
    write(type, kind) {
      setKey(type, "type", kind);
      if (kind === "unreinforced") for (const { key } of masonryBars) setKey(type, key, undefined);
    },
  },
  thickness,
  number("fm", "Strength fm", "MPa", "Of a prism of the masonry"),
  {
    kind: "choice",
    key: "mortar",
    label: "Mortar",
    hint: "Reinforced masonry needs H1 or H2",
    options: optionsOf(mortars),
  },
  number("unitWeight", "Unit weight", "kN/m³", "Over the whole thickness"),
  number("bedWidth", "Bedded width", "m", "Of hollow units that are not grouted", "Solid"),
  number("eccentricity", "Eccentricity", "mm", "Of the vertical load"),
  number("elasticModulus", "Modulus", "MPa", "For stiffness only", "550 fm"),
  ...onlyIf(
    (type) => type.system === "masonry" && type.type !== "unreinforced",
    steel,
    ...masonryBars,
    number("barsPerCourse", "Bars in a course", ""),
    number("endDistance", "End distance", "m", "From a pier's end to the centre of its end bars"),
  ),
];

const precast =
  (test: (type: PrecastType) => boolean) =>
  (type: WallType): boolean =>
    type.system === "precast" && test(type);

export const precastFields: TypeField[] = [
  thickness,
  { kind: "choice", key: "concrete", label: "Concrete", options: optionsOf(concreteGrades) },
  steel,
  endBars,
  number("eccentricity", "Eccentricity", "mm", "Never taken below 0.20 t outside and 0.15 t inside", "The least"),
  number(
    "bearingFactor",
    "Floor joint ψ1",
    "",
    "From IS 11447 Table 2: 0.35 to 0.80, by how the floor bears on the wall",
  ),
  number("meshes", "Meshes at floor", "", "Layers of transverse mesh: none, or 3 or more"),
  ...onlyIf(
    precast(({ meshes }) => meshes > 0),
    number("meshDiameter", "Mesh bars", "mm"),
    number("meshSpacing", "Mesh spacing", "m"),
  ),
  { kind: "flag", key: "batteryMould", label: "Cast in a battery mould" },
  {
    kind: "choice",
    key: "verticalJoint",
    label: "Vertical joint",
    options: optionsOf(verticalJoints, { reinforced: "Keyed, reinforced", keyed: "Keyed", grooved: "Grooved" }),
  },
  number(
    "jointArea",
    "Joint area",
    "mm²",
    "Of the keys, or the groove, in one storey: (t − 60) h, halved for keys",
    "By thickness",
  ),
  ...onlyIf(
    precast(({ verticalJoint }) => verticalJoint !== "grooved"),
    number("jointSteel", "Joint steel", "mm²", "Across one storey of the joint, with the tie beam's"),
  ),
  {
    kind: "choice",
    key: "horizontalJoint",
    label: "Horizontal joint",
    options: optionsOf(horizontalJoints, { keyed: "Keyed", plain: "Plain" }),
  },
  ...onlyIf(
    precast(({ horizontalJoint }) => horizontalJoint === "keyed"),
    number("keyLength", "Key length", "m"),
    number("keySpacing", "Key spacing", "m"),
    number("keySteel", "Key steel", "mm²", "Through each key"),
  ),
];

/** Infill has GFRG's own fields besides. */
export const frameField: TypeField = {
  kind: "choice",
  key: "frame",
  label: "Frame",
  hint: "The concrete moment frame sets R. Pierwise does not design it",
  options: optionsOf(frameKinds, { ordinary: "Ordinary · R 3", special: "Special · R 5" }),
};
