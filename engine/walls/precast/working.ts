// A precast pier's checks, written out.
import { figure as f } from "../../base/wording.ts";
import { areaOfBars, barsText } from "../../materials/bars.ts";
import { cubeStrength, yieldStrength } from "../../materials/grades.ts";
import type { PierResult } from "../../results/result.ts";
import type { Demand, PrecastDesign } from "../../results/systems.ts";
import { given, outcome, step, type Working } from "../../results/working.ts";
import { storeyHeightOf } from "../face-load.ts";
import { combinationText } from "../system.ts";
import {
  jointFriction,
  edgeLoad,
  edgeStrip,
  endTension,
  horizontalJoint,
  precastFace,
  steelFor,
  verticalJointShear,
  type PrecastPier,
} from "./pier.ts";
import { keyStrength, meshFactor } from "./rules.ts";

export const precastAdvice = {
  shear: "Give the joints more or larger keys and more steel, or thicken the wall",
  axial: "Thicken the wall, use stronger concrete, or give the bearing factor of the joint at the floor",
  interaction: "Thicken or lengthen the pier, or give it more end steel",
  outOfPlane: "Thicken the wall",
};

const under = ({ V, P, M, ...named }: Demand): string =>
  `${combinationText(named)}: Vu = ${f(V, 1)} kN, Pu = ${f(P, 1)} kN, Mu = ${f(M, 1)} kNm.`;

function sectionWorking(pier: PrecastPier): Working {
  const { type, setting, sigma, k1, phi } = pier;
  const squash = `${f(sigma, 2)} × ${f(1000 * type.thickness)}`;
  const [mould, times] = type.batteryMould ? ["0.9 ", "0.9 × "] : ["", ""];
  return {
    id: "section",
    title: "Bearing capacity",
    clause: "IS 11447 5.5.2, 5.5.3",
    note: `An ${setting.outer ? "external" : "internal"} wall of plain concrete, held by cross walls at ${["neither edge", "one edge", "both edges"][setting.heldEdges]}.`,
    steps: [
      step("Design strength", "σ = fck / 1.5", `${cubeStrength(type.concrete)} / 1.5`, sigma, "MPa", 2),
      given("Eccentricity", "e / t", pier.eccentricity, "", 3),
      given(`Height factor, at l / b = ${f(setting.height / pier.length, 2)}`, "K1", k1, "", 3),
      step("Slenderness", "K1 l / t", `${f(k1)} × ${f(setting.height)} / ${type.thickness}`, pier.slenderness, "", 1),
      given(phi > 0 ? "Table 1" : "Too slender for Table 1", "φ", phi, "", 3),
      step("At mid-height", "R1 = σ t φ", `${squash} × ${f(phi)}`, pier.midHeight, "kN/m", 0),
      step(
        "At the floor",
        `R2 = ${mould}σ t ψ1 ψ2`,
        `${times}${squash} × ${type.bearingFactor} × ${f(meshFactor(type))}`,
        pier.floorZone,
        "kN/m",
        0,
      ),
      step("Capacity", `R = min(R1, R2)${pier.smallness > 1 ? " / 1.1" : ""}`, "", pier.bearing, "kN/m", 0),
    ],
  };
}

function horizontalWorking(pier: PrecastPier, { horizontalJoint: { demand, ratio }, endBars }: PrecastDesign): Working {
  const { type, sigma, keys, keyArea, length } = pier;
  const { opens, keysInTension, compressed, friction, capacity } = horizontalJoint(pier, demand, endBars);
  const values = `0.12 × ${f(sigma, 2)} × ${f(keyArea, 0)} + 196 × ${type.keySteel}`;
  const keyed = [
    step("One key", "Rc = 0.12 σ Ak + 196 As", values, keyStrength(sigma, keyArea, type.keySteel), "kN", 1),
    given(`Keys in compression, of ${keys}`, "n", keys - keysInTension, "", 0),
    step("Their capacity", "Σ min(Rc + 0.783 Nc / √σ, 1.4 Rc)", "", compressed, "kN", 1),
    ...(friction
      ? [
          given("Steel across the joint, in the keys and at both ends", "As", friction.steel, "mm²", 0),
          step(
            "Or by shear friction",
            `min(${jointFriction} (Pu + 0.87 fy As), Σ Rc)`,
            `min(${jointFriction} × (${f(demand.P, 1)} + 0.87 × ${yieldStrength(type.steel)} × ${f(friction.steel, 0)} / 1000), ${keys} Rc)`,
            friction.capacity,
            "kN",
            1,
          ),
        ]
      : []),
  ];
  const plain = opens
    ? given("A plain joint that is partly in tension", "Rj", 0, "kN", 1)
    : step("Plain joint", "Rj = 0.196 t L", `0.196 × ${f(1000 * type.thickness)} × ${f(length)}`, capacity, "kN", 1);
  return {
    id: "shear",
    title: "Horizontal joint",
    clause: "IS 11447 5.5.6",
    note: `${under(demand)}${friction ? " Shear friction is our reading for keys in tension." : ""}`,
    steps: [given("Shear", "Vu", demand.V, "kN", 1), ...(keys > 0 ? keyed : [plain])],
    ...outcome(ratio, `${keys > 0 ? precastAdvice.shear : "Use a keyed joint"}.`),
  };
}

function verticalWorking(pier: PrecastPier, { demand, ratio }: PrecastDesign["verticalJoint"]): Working {
  const { type, setting, sigma, length } = pier;
  const area = `${f(sigma, 2)} × (${f(pier.jointArea, 0)} + ${f(setting.tieSection, 0)})`;
  const steel = Math.max(250, Math.min(950, type.jointSteel));
  const [formula, values] = {
    reinforced: ["0.12 σ (Ak + Act) + 196 (As − 250)", `0.12 × ${area} + 196 × (${steel} − 250)`],
    keyed: ["0.1 σ (Ak + Act)", `0.1 × ${area}`],
    grooved: ["0.02 σ (Aj + Act)", `0.02 × ${area}`],
  }[type.verticalJoint];
  const flow = `1.5 × ${f(demand.V, 1)} × ${f(storeyHeightOf(setting))} / ${f(length)}`;
  return {
    id: "vertical-joint",
    title: "Vertical joint",
    clause: "IS 11447 5.5.5",
    note: `${under(demand)} A joint is taken to lie where the pier's shear flow is greatest.`,
    steps: [
      step("Shear in one storey", "Vj = 1.5 Vu h / L", flow, verticalJointShear(pier, demand), "kN", 1),
      step("Capacity", `Rj = ${formula}`, values, pier.verticalJoint, "kN", 1),
    ],
    ...outcome(ratio, `${precastAdvice.shear}.`),
  };
}

export function explainPrecast(pier: PrecastPier, { governing, ratios, precast }: PierResult): Working[] {
  const { axial, interaction } = governing;
  if (!precast || !axial || !interaction) return [sectionWorking(pier)];
  const { type, length, bearing, setting } = pier;
  const check = (id: keyof typeof precastAdvice, working: Omit<Working, "id">): Working => ({
    id,
    ...working,
    ...outcome(ratios[id] ?? 0, `${precastAdvice[id]}.`),
  });
  const tension = endTension(pier, interaction);
  const face = precastFace(pier);
  return [
    sectionWorking(pier),
    horizontalWorking(pier, precast),
    verticalWorking(pier, precast.verticalJoint),
    check("axial", {
      title: "Axial load",
      clause: "IS 11447 5.5.2, 5.5.3",
      note: under(axial),
      steps: [
        given("Load", "Pu", axial.P, "kN", 1),
        step("Capacity", "R L", `${f(bearing, 0)} × ${f(length)}`, bearing * length, "kN", 1),
      ],
    }),
    check("interaction", {
      title: "Axial load with bending",
      clause: "IS 11447 4.9.3, 5.5.2 c",
      note: `${under(interaction)} Stress varies on a straight line, and the end bars take all its tension.`,
      steps: [
        given(
          `Load on the last ${f(edgeStrip(length), 2)} m, against R = ${f(bearing, 0)}`,
          "w",
          edgeLoad(pier, interaction),
          "kN/m",
          0,
        ),
        given("Tension", "T", tension, "kN", 1),
        step(
          "Steel for it",
          "As = 1.15 T / fy",
          `1.15 × ${f(tension, 1)} / ${yieldStrength(type.steel)}`,
          steelFor(pier, tension),
          "mm²",
          0,
        ),
        given(`Provided at each end, ${barsText(precast.endBars)}`, "As", areaOfBars(precast.endBars), "mm²", 0),
      ],
    }),
    check("outOfPlane", {
      title: "Bending out of plane",
      clause: "IS 456 6.2.2",
      note: "Plain concrete on a simple span between the floors, with half of each opening beside it and no help from its load.",
      steps: [
        given(
          face.action === "W" ? "Wind on its face" : "Its own inertia, at (Z / 2) I (1 + x / H)",
          "w",
          face.load,
          "kN/m",
          2,
        ),
        step(
          "Moment",
          "Mu = 1.5 w h² / 8",
          `1.5 × ${f(face.load, 2)} × ${f(setting.height)}² / 8`,
          face.moment,
          "kNm",
          2,
        ),
        step(
          "Capacity",
          "(0.7 √fck / 1.5) L t² / 6",
          `${f(face.rupture, 2)} × ${f(length)} × ${type.thickness}² / 6`,
          face.capacity,
          "kNm",
          2,
        ),
      ],
    }),
  ];
}
