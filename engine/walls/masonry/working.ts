// A masonry pier's checks, written out.
import { figure as f } from "../../base/wording.ts";
import { areaOfBars, barsText, spacedText } from "../../materials/bars.ts";
import type { PierResult } from "../../results/result.ts";
import type { Demand, MasonryBars, MasonryDesign } from "../../results/systems.ts";
import { given, outcome, step, type Step, type Working } from "../../results/working.ts";
import { combinationText } from "../system.ts";
import { type MasonryFace, masonryFace } from "./face.ts";
import { crackedStresses } from "./flexure.ts";
import {
  eccentricStress,
  eccentricUnity,
  axialCapacity,
  horizontalArea,
  verticalArea,
  wallShear,
  webArea,
  widestWebSpacing,
  type MasonryPier,
} from "./pier.ts";
import { isReinforced, masonryModulus, plainShearLimit, plainStresses, tensionLimit, webSteelFor } from "./rules.ts";
import { leastSteelRules, specialSpacing, steelPercentages } from "./steel.ts";

export const guidelines = (clause: string): string => `IITK-GSDMA masonry ${clause}`;

export const masonryAdvice = {
  shear: "Thicken or lengthen the pier, or reinforce it more closely as type B or C",
  axial: "Thicken the wall, or use stronger masonry",
  interaction: "Thicken or lengthen the pier, or give it more end steel as type B or C",
  outOfPlane: "Thicken the wall, or give it closer vertical bars as type B or C",
};

export const verticalText = ({ vertical: { count, diameter, spacing } }: MasonryBars): string =>
  count === 0 ? "none" : `${count} × ${diameter} at ${Math.round(1000 * spacing)}`;

export const horizontalText = ({ horizontal }: MasonryBars): string =>
  `${horizontal.count} × ${spacedText(horizontal)}`;

const under = ({ V, P, M, ...named }: Demand): string =>
  `Working loads, ${combinationText(named)}: V = ${f(V, 1)} kN, P = ${f(P, 1)} kN, M = ${f(M, 1)} kNm.`;

const stress = (label: string, formula: string, values: string, result: number): Step =>
  step(label, formula, values, result, "MPa", 3);

function sectionWorking(pier: MasonryPier): Working {
  const { type, setting, length, width, ks, ka, axialLimit } = pier;
  const reinforced = isReinforced(type);
  return {
    id: "section",
    title: "Section and permissible stresses",
    clause: `${guidelines("3.4, 6.1")}; IS 1905 Table 9`,
    note: `Masonry of type ${type.type}, checked as ${reinforced ? "reinforced" : "unreinforced"}. It is a rectangle, with no help from cross walls.`,
    steps: [
      step("Modulus", "Em = 550 fm", `550 × ${type.fm}`, masonryModulus(type.fm), "MPa", 0),
      step("Net area", "An = b L", `${f(width)} × ${f(length)}`, pier.area, "m²", 3),
      ...(reinforced ? [given("Depth to the end bars", "d", pier.depth, "m", 3)] : []),
      step("Slenderness", "SR = h / t", `${f(setting.height)} / ${type.thickness}`, pier.slenderness, "", 2),
      given(
        ks > 0 ? `Stress reduction, at e = ${f(1000 * pier.eccentricity, 1)} mm` : "Too slender for the table",
        "ks",
        ks,
        "",
        3,
      ),
      reinforced
        ? stress("In compression", "Fa = 0.25 fm ks", `0.25 × ${type.fm} × ${f(ks)}`, axialLimit)
        : stress("In compression", "Fa = 0.25 fm ks ka", `0.25 × ${type.fm} × ${f(ks)} × ${f(ka)}`, axialLimit),
      stress("With bending", "Fb = 1.25 Fa", `1.25 × ${f(axialLimit)}`, pier.masonryLimit),
    ],
  };
}

function shearSteps(pier: MasonryPier, demand: Demand, bars?: MasonryBars): Step[] {
  const { V, P, M } = demand;
  const { type, width, depth, steelLimit } = pier;
  if (!bars) {
    const { axial, shear } = plainStresses(pier, demand);
    return [
      stress("Shear stress", "fv = 1.5 V / An", `1.5 × ${f(V, 1)} / ${f(pier.area)}`, shear),
      stress("Compression", "fd = P / An", `${f(P, 1)} / ${f(pier.area)}`, axial),
      stress("Permissible", "Fv = min(0.5, 0.1 + 0.2 fd, 0.125 √fm)", "", plainShearLimit(type.fm, axial)),
    ];
  }
  const { stress: fv, m, alone, withSteel } = wallShear(pier, demand);
  const [bare, webbed] =
    m >= 1
      ? ["min(0.083 √fm, 0.2)", "min(0.125 √fm, 0.4)"]
      : ["min((4 − m) √fm / 36, 0.4 − 0.2 m)", "min((4 − m) √fm / 24, 0.6 − 0.2 m)"];
  const steps = [
    stress("Shear stress", "fv = V / b d", `${f(V, 1)} / (${f(width)} × ${f(depth)})`, fv),
    step("Shear span", "m = M / V d", `${f(M, 1)} / (${f(V, 1)} × ${f(depth)})`, m, "", 3),
    P < 0 ? stress("Masonry alone, in net tension", "Fv", "", 0) : stress("Masonry alone", `Fv = ${bare}`, "", alone),
  ];
  if (fv <= alone && webArea(pier, bars) === 0) return steps;
  const values = `${f(V, 1)} / (${steelLimit} × ${f(depth)})`;
  return [
    ...steps,
    stress("Or with web steel", `Fv = ${webbed}`, "", withSteel),
    step("Which takes all the shear", "Av / s = V / Fs d", values, webSteelFor(V, depth, steelLimit), "mm²/m", 0),
    given(`Provided within a spacing of ${f(widestWebSpacing(pier))} m`, "Av / s", webArea(pier, bars), "mm²/m", 0),
  ];
}

function bendingSteps(pier: MasonryPier, demand: Demand, design: MasonryDesign, bars?: MasonryBars): Step[] {
  const across = eccentricStress(pier, bars ? Math.max(0, demand.P) : demand.P);
  const leaning = `6 × ${f(Math.abs(demand.P), 1)} × ${f(pier.eccentricity, 4)} / (${f(pier.area)} × ${pier.type.thickness})`;
  const eccentric = across > 0 ? [stress("From the load's eccentricity", "fe = 6 P e / An t", leaning, across)] : [];
  const [plus, more] = across > 0 ? [" + fe", ` + ${f(across)}`] : ["", ""];
  if (!bars) {
    const { axial, bending: inPlane } = plainStresses(pier, demand);
    const [bending, pull] = [inPlane + across, Math.max(inPlane, across)];
    const values = `${f(axial)} / ${f(pier.axialLimit)} + ${f(bending)} / ${f(pier.masonryLimit)}`;
    const together = (axial + bending / 1.25) / pier.axialLimit;
    return [
      stress("Axial stress", "fa = P / An", `${f(demand.P, 1)} / ${f(pier.area)}`, axial),
      ...eccentric,
      stress("Bending stress", `fb = M / S${plus}`, `${f(demand.M, 1)} / ${f(pier.sectionModulus, 4)}${more}`, bending),
      ...(pier.ks > 0 ? [step("Compression", "fa / Fa + fb / Fb", values, together, "", 3)] : []),
      stress(
        "Tension",
        across > 0 ? "ft = max(M / S, fe) − fa" : "ft = fb − fa",
        `${f(pull)} − ${f(axial)}`,
        pull - axial,
      ),
      stress("Permissible tension", "Ft", "", tensionLimit(pier.type.mortar)),
    ];
  }
  const area = areaOfBars(bars.end);
  const { masonry, steel, compressed } = crackedStresses(pier, area, demand.P, demand.M);
  const required = design.required?.end;
  return [
    ...(required === undefined ? [] : [given("Required at each end, over all combinations", "As", required, "mm²", 0)]),
    given(`Provided, ${barsText(bars.end)}`, "As", area, "mm²", 0),
    step("Modular ratio", "n = Es / Em", `200000 / ${masonryModulus(pier.type.fm)}`, pier.modularRatio, "", 1),
    given("Length in compression, from equilibrium", "kd", compressed, "m", 3),
    stress(
      `Axial load alone, against Fa = ${f(pier.axialLimit)}`,
      "fa = P / An",
      `${f(demand.P, 1)} / ${f(pier.area)}`,
      plainStresses(pier, demand).axial,
    ),
    ...eccentric,
    ...(across > 0 ? [given("The two together", "fa / Fa + fe / Fb", eccentricUnity(pier, demand.P), "", 3)] : []),
    stress(`Masonry, against Fb = ${f(pier.masonryLimit)}`, `fb${plus}`, more && f(masonry) + more, masonry + across),
    step(`Steel, against Fs = ${pier.steelLimit}`, "fs", "", steel, "MPa", 1),
  ];
}

function faceSteps(pier: MasonryPier, face: MasonryFace): Step[] {
  const { action, load, P, faceMoment, moment, axial, bending, unity, uncracked, cracked } = face;
  const { setting, area, eccentricity, axialLimit, masonryLimit } = pier;
  const onFace = [
    given(action === "wind" ? "Wind on its face" : "Its own inertia, at (Z / 2) I (1 + x / H)", "w", load, "kN/m", 2),
    step("Its moment", "Mw = 0.75 w h² / 8", `0.75 × ${f(load, 2)} × ${f(setting.height)}² / 8`, faceMoment, "kNm", 2),
  ];
  const together = `${f(axial)} / ${f(axialLimit)} + ${f(bending)} / ${f(masonryLimit)}`;
  return [
    ...(action ? onFace : []),
    given(
      `Load at mid-height${action === "wind" && setting.suction ? ", with any suction on the roof" : ""}`,
      "P",
      P,
      "kN",
      1,
    ),
    step(
      "Moment",
      "M = Mw + P e",
      `${f(faceMoment, 2)} + ${f(Math.abs(P), 1)} × ${f(eccentricity, 4)}`,
      moment,
      "kNm",
      2,
    ),
    stress("Axial stress", "fa = P / An", `${f(P, 1)} / ${f(area)}`, axial),
    stress("Bending stress", "fb = 6 M / An t", `6 × ${f(moment, 2)} / (${f(area)} × ${pier.type.thickness})`, bending),
    ...(pier.ks > 0 ? [step("Uncracked, in compression", "fa / Fa + fb / Fb", together, unity, "", 3)] : []),
    step("Uncracked, its capacity in tension", "(Ft + fa) An t / 6", "", uncracked, "kNm", 2),
    ...(cracked > 0
      ? [step("Or its capacity cracked", "min(As Fs, (Fb − fa) b k d / 2) j d", "", cracked, "kNm", 2)]
      : []),
  ];
}

function steelWorking(pier: MasonryPier, { broken, ties }: MasonryDesign, bars: MasonryBars): Working {
  const { vertical, horizontal } = steelPercentages(pier, bars);
  const special = [
    given("Vertical, at least 0.07", "ρv", vertical, "%", 3),
    given("Horizontal, at least 0.07", "ρh", horizontal, "%", 3),
    given("Together, at least 0.2", "ρv + ρh", vertical + horizontal, "%", 3),
    step("Widest spacing", "min(L / 3, H / 3, 1.2)", "", specialSpacing(pier), "m", 3),
  ];
  const faults = broken.map((rule) => leastSteelRules[rule][0]).join("; ");
  return {
    id: "least-steel",
    title: "Least steel",
    clause: guidelines("7.2"),
    steps: [
      given(`At each end, ${barsText(bars.end)}; at least 100`, "As", areaOfBars(bars.end), "mm²", 0),
      given(
        `Spacing of the vertical bars (between the ends: ${verticalText(bars)})`,
        "s",
        bars.vertical.spacing,
        "m",
        2,
      ),
      given(`Horizontal, ${horizontalText(bars)}`, "Ah", horizontalArea(bars), "mm²/m", 0),
      ...(ties
        ? [step(`A column's ties, ${spacedText(ties)}`, "s ≤ min(16 db, 48 dt, t, L)", "", ties.spacing, "m", 3)]
        : []),
      ...(pier.type.type === "C" ? special : []),
    ],
    ...(faults ? { status: "fail", advice: `Add steel: ${faults}.` } : { status: "ok" }),
  };
}

export function explainMasonry(pier: MasonryPier, { governing, ratios, masonry: design }: PierResult): Working[] {
  const { shear, axial, interaction } = governing;
  if (!design || !shear || !axial || !interaction) return [sectionWorking(pier)];
  const bars = isReinforced(pier.type) ? design.bars : undefined;
  const check = (
    id: keyof typeof masonryAdvice,
    title: string,
    clause: string,
    note: string,
    steps: Step[],
  ): Working => ({
    id,
    title,
    clause: guidelines(clause),
    note,
    steps,
    ...outcome(ratios[id] ?? 0, `${masonryAdvice[id]}.`),
  });
  const inMasonry = `${f(pier.axialLimit)} × ${f(pier.area)}`;
  const [formula, values] = bars
    ? [
        "Po = Fa An + 0.65 Ast Fs ks",
        `${inMasonry} + 0.65 × ${f(verticalArea(bars), 0)} × ${pier.steelLimit} × ${f(pier.ks)}`,
      ]
    : ["Po = Fa An", inMasonry];
  const face = masonryFace(pier, bars);
  const span = `Working loads, ${face.combination}. A simple span between the floors, with half of each opening beside it and any bars at mid-thickness.`;
  return [
    sectionWorking(pier),
    check("shear", "Shear", bars ? "5.9, 6.1.4" : "Example 4", under(shear), shearSteps(pier, shear, bars)),
    check("axial", "Axial load", "6.1", under(axial), [
      given("Load", "P", axial.P, "kN", 1),
      step("Permissible", formula, values, axialCapacity(pier, bars), "kN", 1),
    ]),
    check(
      "interaction",
      "Axial load with bending",
      bars ? "6.1.2, Appendix A" : "6.1.3, Example 4",
      under(interaction),
      bendingSteps(pier, interaction, design, bars),
    ),
    check("outOfPlane", "Bending out of plane", "6.1.1, Example 6", span, faceSteps(pier, face)),
    ...(design.bars ? [steelWorking(pier, design, design.bars)] : []),
  ];
}
