// The tables that masonry, precast panels, infill and flexible floors add.
import type { AnalysisResult, DiaphragmSpan, InfillResult, PierResult } from "../../engine/index.ts";
import { barsText, horizontalText, spacedText, verticalText } from "../../engine/internal.ts";
import { toneOfStatus } from "../figures.ts";
import { tableOf, type Field, type Table } from "../table.ts";
import { aboutPier, pierNameFields } from "../tables/piers.ts";

type Heading = [heading: string, unit: string, digits: number];

const number = <Item>(
  key: string,
  [heading, unit, digits]: Heading,
  value: (item: Item) => number | string | undefined,
  more: Partial<Field<Item>> = {},
): Field<Item> => ({ key, heading, ...(unit && { unit }), digits, value, ...more });

const pierFields: Field<PierResult>[] = [
  ...pierNameFields,
  { key: "type", heading: "Type", value: (pier) => pier.type },
  number("length", ["Length", "m", 2], (pier) => pier.length),
];

const outcomeFields: Field<PierResult>[] = [
  number("ratio", ["Ratio", "", 2], (pier) => pier.utilisation, {
    limits: [1],
    description: "The pier's largest ratio",
  }),
  { key: "status", heading: "Status", status: true, value: (pier) => pier.status },
];

export function masonryTable({ piers }: AnalysisResult): Table {
  const fields: Field<PierResult>[] = [
    ...pierFields,
    number("slenderness", ["h / t", "", 1], ({ masonry }) => masonry?.slenderness, { working: "section" }),
    number("ks", ["ks", "", 2], ({ masonry }) => masonry?.ks, {
      working: "section",
      description: "Stress reduction factor",
    }),
    number("endSteel", ["As", "mm²", 0], ({ masonry }) => masonry?.required?.end, {
      working: "interaction",
      description: "Steel required at each end",
    }),
    {
      key: "endBars",
      heading: "Each end",
      value: ({ masonry }) => (masonry?.bars ? barsText(masonry.bars.end) : "none"),
    },
    {
      key: "verticalBars",
      heading: "Between",
      value: ({ masonry }) => (masonry?.bars ? verticalText(masonry.bars) : "none"),
    },
    number("webSteel", ["Av", "mm²/m", 0], ({ masonry }) => masonry?.required?.web, {
      working: "shear",
      description: "Horizontal steel required for shear",
    }),
    {
      key: "horizontalBars",
      heading: "Horizontal",
      value: ({ masonry }) =>
        masonry?.bars
          ? horizontalText(masonry.bars) + (masonry.ties ? `; ties ${spacedText(masonry.ties)}` : "")
          : "none",
    },
    ...outcomeFields,
  ];
  const notes = [
    "As, at each end, and Av are what the working loads require. The bars also meet the least steel and bending out of plane; they are the wall type's where it gives them, and otherwise chosen. Between is the vertical bars between the two ends. Sizes and spacings are in mm.",
  ];
  return tableOf(
    { id: "masonry", title: "Masonry steel", notes },
    fields,
    piers.filter(({ masonry }) => masonry),
    aboutPier,
  );
}

export function precastTable({ piers }: AnalysisResult): Table {
  const own = piers.filter(({ precast }) => precast);
  const fields: Field<PierResult>[] = [
    ...pierFields,
    number("phi", ["φ", "", 2], ({ precast }) => precast?.phi, {
      working: "section",
      description: "Reduction for slenderness and eccentricity",
    }),
    number("midHeight", ["R1", "kN/m", 0], ({ precast }) => precast?.midHeight, {
      working: "section",
      description: "Bearing capacity at mid-height",
    }),
    number("floorZone", ["R2", "kN/m", 0], ({ precast }) => precast?.floorZone, {
      working: "section",
      description: "Bearing capacity at the floor",
    }),
    number("verticalJoint", ["Vertical", "", 2], ({ precast }) => precast?.verticalJoint.ratio, {
      working: "vertical-joint",
      limits: [1],
      description: "The vertical joint's ratio in shear",
    }),
    number("horizontalJoint", ["Horizontal", "", 2], ({ precast }) => precast?.horizontalJoint.ratio, {
      working: "shear",
      limits: [1],
      description: "The horizontal joint's ratio in shear",
    }),
    number("endSteel", ["As", "mm²", 0], ({ precast }) => precast?.required, {
      working: "interaction",
      description: "Steel required at each end",
    }),
    { key: "endBars", heading: "Each end", value: ({ precast }) => precast && barsText(precast.endBars) },
    ...outcomeFields,
  ];
  const notes = [
    "R1 and R2 are the bearing capacities at mid-height and at the floor. Vertical and Horizontal are the joints' ratios in shear. As is the steel required at each end, continuous through the floors.",
  ];
  return tableOf({ id: "precast", title: "Precast panels and joints", notes }, fields, own, aboutPier);
}

export function infillTable({ infill = [] }: AnalysisResult): Table {
  const [load, face] = [{ working: "line-load" }, { working: "outOfPlane" }];
  const ends = (["from", "to"] as const).flatMap((end) =>
    ["X", "Y"].map((axis, i) =>
      number<InfillResult>(
        `${end}${axis}`,
        [`${end === "from" ? "From" : "To"} ${axis}`, "m", 3],
        (wall) => wall[end][i],
        { extra: true },
      ),
    ),
  );
  const fields: Field<InfillResult>[] = [
    { key: "storey", heading: "Storey", value: (wall) => wall.storey },
    { key: "wall", heading: "Wall", value: (wall) => wall.id },
    { key: "type", heading: "Type", value: (wall) => wall.type },
    number("length", ["Length", "m", 2], (wall) => wall.length),
    number("weight", ["Weight", "kN", 1], (wall) => wall.weight, load),
    number("lineLoad", ["Solid", "kN/m", 2], (wall) => wall.lineLoad, {
      ...load,
      description: "Line load where the wall is solid",
    }),
    number("meanLineLoad", ["Mean", "kN/m", 2], (wall) => wall.meanLineLoad, {
      ...load,
      description: "Line load, less the openings",
    }),
    number("moment", ["Mu", "kNm/m", 2], (wall) => wall.face?.moment, face),
    number("capacity", ["Mud", "kNm/m", 2], (wall) => wall.face?.capacity, face),
    number("ratio", ["Ratio", "", 2], (wall) => wall.face?.ratio, { ...face, limits: [1] }),
    { key: "governedBy", heading: "Governs", value: (wall) => wall.face?.governedBy },
    { key: "status", heading: "Status", status: true, value: (wall) => wall.status },
    ...ends,
  ];
  const notes = [
    "Solid and Mean are unfactored line loads on the beam beneath the storey. Mu is the factored moment out of plane in the wall's worst solid strip.",
  ];
  return tableOf({ id: "infill", title: "Infill walls", notes }, fields, infill, ({ storey, status }) => ({
    storey,
    tone: toneOfStatus(status),
  }));
}

export function diaphragmTable({ diaphragms = [] }: AnalysisResult): Table {
  const worked = { working: "diaphragm" };
  const fields: Field<DiaphragmSpan>[] = [
    { key: "storey", heading: "Over", description: "The storey beneath the floor", value: (span) => span.storey },
    {
      key: "direction",
      heading: "Load",
      value: ({ governedBy, direction }) => `${governedBy} ${direction.toUpperCase()}`,
    },
    { key: "kind", heading: "Span", value: (span) => (span.cantilever ? "overhang" : "simple") },
    number("start", ["From", "m", 2], (span) => span.start),
    number("end", ["To", "m", 2], (span) => span.end),
    number("depth", ["Depth", "m", 2], (span) => span.depth),
    number("force", ["Force", "kN", 1], (span) => span.force, worked),
    number("unitShear", ["Shear", "kN/m", 2], (span) => span.unitShear, worked),
    number("moment", ["Moment", "kNm", 1], (span) => span.moment, worked),
    number("chordForce", ["Chord", "kN", 2], (span) => span.chordForce, worked),
    number("chordSteel", ["Steel", "mm²", 0], (span) => span.chordSteel, worked),
  ];
  const notes = [
    "Each floor spans between lines of wall as a beam. Forces are unfactored, and the chord's steel is at 230 MPa. The checks of the floor and its chords are with the floor forces and the ties.",
  ];
  return tableOf({ id: "diaphragms", title: "Flexible floors", notes }, fields, diaphragms, ({ storey }) => ({
    storey,
  }));
}

/** Those that have rows. */
export const systemTables = (result: AnalysisResult): Table[] =>
  [masonryTable, precastTable, infillTable, diaphragmTable]
    .map((table) => table(result))
    .filter(({ rows }) => rows.length > 0);
