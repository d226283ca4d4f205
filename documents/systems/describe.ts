import type { WallType } from "../../engine/index.ts";
import { describeWallType, millimetres, systemTitles } from "../../engine/internal.ts";

const barsGiven = (way: string, diameter?: number, spacing?: number): string[] =>
  diameter || spacing
    ? [`${way} bars${diameter ? ` ${diameter}` : ""}${spacing ? ` at ${millimetres(spacing)}` : ""}`]
    : [];

function particulars(type: WallType): string[] {
  if (type.system === "masonry")
    return [
      `${type.unitWeight} kN/m³, mortar ${type.mortar}${type.type === "unreinforced" ? "" : `, ${type.steel}`}`,
      ...barsGiven("vertical", type.verticalBarDiameter, type.verticalBarSpacing),
      ...barsGiven("horizontal", type.horizontalBarDiameter, type.horizontalBarSpacing),
      ...(type.elasticModulus ? [`E given as ${type.elasticModulus} MPa`] : []),
    ];
  if (type.system !== "precast") return [];
  const { verticalJoint, jointArea, keyLength, keySpacing } = type;
  const area = jointArea === undefined ? `(t − 60) h${verticalJoint === "grooved" ? "" : " / 2"}` : `${jointArea} mm²`;
  return [
    `${type.steel}, ψ1 ${type.bearingFactor}${type.batteryMould ? ", battery mould" : ""}`,
    ...(type.meshes > 0 ? [`${type.meshes} meshes of ${type.meshDiameter} at ${millimetres(type.meshSpacing)}`] : []),
    `vertical joint of ${area} a storey${verticalJoint === "reinforced" ? `, with ${type.jointSteel} mm² of steel` : ""}`,
    ...(type.horizontalJoint === "keyed"
      ? [`horizontal keys ${millimetres(keyLength)} long at ${millimetres(keySpacing)}, each with ${type.keySteel} mm²`]
      : []),
  ];
}

/** All that a checker needs to know of a masonry, precast or infill type. */
export const describeInFull = (type: WallType): string =>
  [
    `${systemTitles[type.system]}: ${describeWallType(type)}`,
    ...particulars(type),
    ...("eccentricity" in type && type.eccentricity ? [`eccentricity ${type.eccentricity} mm`] : []),
  ].join("; ");
