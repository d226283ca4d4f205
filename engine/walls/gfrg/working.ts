// The GFRG checks, written out.
import { figure as f } from "../../base/wording.ts";
import { barArea, cubeStrength } from "../../materials/grades.ts";
import { statusAt } from "../../results/check.ts";
import type { PierResult } from "../../results/result.ts";
import type { Demand } from "../../results/systems.ts";
import { noCapacity, step, type Working } from "../../results/working.ts";
import { combinationText } from "../system.ts";
import { localShearLimit } from "./checks.ts";
import type { InteractionCurve } from "./interaction.ts";
import { describeDetail, type GfrgProperties } from "./section.ts";

/** Wraps a formula or its values for a double wall. */
const perLeaf = ({ type }: GfrgProperties, text: string): string => (type.leaves === 2 ? `2 × (${text})` : text);

function sectionWorking(section: GfrgProperties): Working {
  const { type, cavities, panelLength, infillRatio } = section;
  const [eta, L] = [f(infillRatio), f(panelLength)];
  const notes = [
    `${describeDetail(type)}.`,
    panelLength > section.length ? `Part of a ${L} m pier that cracked in shear, whose infill and steel it keeps.` : "",
    type.elasticModulus === undefined ? "" : `Stiffness uses the given modulus, ${type.elasticModulus} MPa.`,
  ];
  return {
    id: "section",
    title: "Section",
    clause: "Draft 5.2.1, 10.2.3",
    note: notes.filter(Boolean).join(" "),
    steps: [
      step("Cavities", "n = ⌊L / 0.25⌋", `⌊${L} / 0.25⌋`, cavities.count, "", 0),
      step("Filled cavities", "nf", "", cavities.filled, "", 0),
      cavities.filled === cavities.count
        ? step("Infill ratio, all filled", "η", "", infillRatio, "", 3)
        : step("Infill ratio", "η = 0.25 nf / L", `0.25 × ${cavities.filled} / ${L}`, infillRatio, "", 3),
      step(
        "Steel in one leaf",
        "as = bars × area / L",
        `${cavities.reinforced * type.barsPerCavity} × ${f(barArea(type.barDiameter), 1)} / ${L}`,
        section.steelPerMetre,
        "mm²/m",
        0,
      ),
      step(
        "Modulus",
        "E = (5000 √fck × 21620 η + 7500 × 9380) / 31000",
        `(5000 √${cubeStrength(type.concrete)} × 21620 × ${eta} + 7500 × 9380) / 31000`,
        section.modulus,
        "MPa",
        0,
      ),
      step(
        "Weight",
        `w = ${perLeaf(section, "0.433 + 0.08648 (25 η + γ (1 − η))")}`,
        perLeaf(section, `0.433 + 0.08648 × (25 × ${eta} + ${type.fillerUnitWeight} × ${f(1 - infillRatio)})`),
        section.weightPerArea,
        "kN/m²",
        3,
      ),
    ],
  };
}

/** The next step up in strength per metre. Bars add nothing to shear or axial strength. */
function strongerPanel({ type, infillRatio }: GfrgProperties, lastResort: string): string {
  if (infillRatio < 1) return "Fill more cavities with concrete.";
  return type.leaves === 1 ? `Make it a double wall, or ${lastResort}.` : `It is already a double wall: ${lastResort}.`;
}

function shearWorking(section: GfrgProperties, { combination, V }: Demand, ratio: number): Working {
  const perMetre = V / section.length;
  const status = statusAt(ratio, localShearLimit);
  const allowance =
    status === "local" ? ` Up to ${localShearLimit} is allowed while the storey's average shear holds.` : "";
  return {
    id: "shear",
    title: "Shear",
    clause: "Draft 9.1, 9.2; manual Table 9.1",
    note: `${combination}.${allowance}`,
    steps: [
      step("Demand", "vu = Vu / L", `${f(V, 2)} / ${f(section.length)}`, perMetre, "kN/m", 2),
      step(
        "Capacity",
        `Vud = ${perLeaf(section, "14.4 + 25.6 η")}`,
        perLeaf(section, `14.4 + 25.6 × ${f(section.infillRatio)}`),
        section.shearStrength,
        "kN/m",
        2,
      ),
      step("Ratio", "vu / Vud", `${f(perMetre, 2)} / ${f(section.shearStrength, 2)}`, ratio, "", 3),
    ],
    ratio,
    status,
    advice: status === "fail" ? strongerPanel(section, "add wall in this direction") : undefined,
  };
}

function axialWorking(section: GfrgProperties, { combination, P }: Demand, ratio: number): Working {
  const perMetre = P / section.length;
  const [e, eta] = [f(section.eccentricity, 2), section.infillRatio];
  const advice = section.axialStrength > 0 ? strongerPanel(section, "lengthen the pier") : "Reduce the eccentricity.";
  return {
    id: "axial",
    title: "Axial load",
    clause: "Draft 7.2, 7.3.2",
    note: `${combination}. Neither bracket of the capacity is taken below zero.`,
    steps: [
      step("Demand", "pu = Pu / L", `${f(P, 2)} / ${f(section.length)}`, perMetre, "kN/m", 1),
      step("Eccentricity, at least t / 6", "e", "", section.eccentricity, "mm", 2),
      step(
        "Capacity",
        `Pud = ${perLeaf(section, "(68 − 0.9 e)(1 − η) + (600 − 13.75 e) η")}`,
        perLeaf(section, `(68 − 0.9 × ${e}) × ${f(1 - eta)} + (600 − 13.75 × ${e}) × ${f(eta)}`),
        section.axialStrength,
        "kN/m",
        1,
      ),
      step("Ratio", "pu / Pud", `${f(perMetre, 1)} / ${f(section.axialStrength, 1)}`, ratio, "", 3),
    ],
    ratio,
    status: ratio <= 1 ? "ok" : "fail",
    advice: ratio > 1 ? advice : undefined,
  };
}

function interactionWorking(section: GfrgProperties, curve: InteractionCurve, demand: Demand, ratio: number): Working {
  const { P, M } = demand;
  const scale = ratio > 0 && ratio < noCapacity ? 1 / ratio : 0;
  const [onCurveP, onCurveM] = [P * scale, M * scale];
  const { type, cavities } = section;
  const roomForSteel = cavities.reinforced < cavities.count || type.barsPerCavity < 2 || type.barDiameter < 18;
  // High on the curve the section is nearly all in compression, where bars are ignored.
  const barsHelp = roomForSteel && onCurveP < 0.3 * curve.squash;
  const advice = barsHelp ? "Use larger bars, or more of them." : strongerPanel(section, "add wall in this direction");
  return {
    id: "interaction",
    title: "Axial load with in-plane moment",
    clause: "Draft 10.2, 10.3",
    note: `${combinationText(demand)}. The ratio is measured along the ray from the origin through the demand.`,
    steps: [
      step(
        "Strength of one leaf",
        "p = (160 + 1200 η) / 1.5",
        `(160 + 1200 × ${f(section.infillRatio)}) / 1.5`,
        curve.strength,
        "kN/m",
        1,
      ),
      step(
        "Limiting strain",
        "ε₀ = p / (t E)",
        `${f(curve.strength, 1)} / (124 × ${f(section.modulus, 0)})`,
        curve.strain,
        "",
        6,
      ),
      step(
        "Gain for a short pier, 0 to 0.8",
        "α = 0.8 (2 − D)",
        `0.8 × (2 − ${f(section.length)})`,
        curve.enhancement,
        "",
        3,
      ),
      step("Neutral axis at pure bending", "xu,min", "", curve.leastDepth, "m", 3),
      step("Moment at pure bending", "M₀", "", curve.pureBending, "kNm", 1),
      step("Axial demand", "Pu", "", P, "kN", 1),
      step("Moment demand", "Mu", "", M, "kNm", 1),
      step("Axial force where the ray meets the curve", "Pud", "", onCurveP, "kN", 1),
      step("Moment there", "Mud", "", onCurveM, "kNm", 1),
      step(
        "Ratio",
        "√(Pu² + Mu²) / √(Pud² + Mud²)",
        `${f(Math.hypot(P, M), 1)} / ${f(Math.hypot(onCurveP, onCurveM), 1)}`,
        ratio,
        "",
        3,
      ),
    ],
    ratio,
    status: ratio <= 1 ? "ok" : "fail",
    advice: ratio > 1 ? advice : undefined,
  };
}

export function explainGfrg(
  section: GfrgProperties,
  curve: InteractionCurve,
  { governing, ratios }: PierResult,
): Working[] {
  const workings = [sectionWorking(section)];
  if (governing.shear) workings.push(shearWorking(section, governing.shear, ratios.shear ?? 0));
  if (governing.axial) workings.push(axialWorking(section, governing.axial, ratios.axial ?? 0));
  if (governing.interaction)
    workings.push(interactionWorking(section, curve, governing.interaction, ratios.interaction ?? 0));
  return workings;
}
