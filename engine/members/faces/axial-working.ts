// Axial load with face load, written out.
import { figure as f } from "../../base/wording.ts";
import type { GfrgType } from "../../model/wall-types/gfrg.ts";
import type { AxialWithFace } from "../../results/faces.ts";
import type { WallFaceResult } from "../../results/members.ts";
import { given, outcome, step, type Working } from "../../results/working.ts";
import { gfrgProperties } from "../../walls/gfrg/section.ts";
import { branchOf, eccentricCapacity, faceStrength, tangentLoad } from "./axial.ts";
import { faceAdvice } from "./design.ts";

export function axialWithFaceWorking(
  type: GfrgType,
  { load, capacity }: WallFaceResult,
  { combination, P, faceMoment, reaction, M, ratio }: AxialWithFace,
): Working {
  const strength = faceStrength(type, load, capacity);
  const eta = gfrgProperties(type, load.length, load.panelLength).infillRatio;
  const branch = branchOf(strength, P, M);
  const [p, m, p0, k] = [f(P, 1), f(M), f(strength.axial, 1), f(strength.slope, 0)];
  const [mud, star] = [f(capacity), f(tangentLoad(strength), 1)];
  const [label, formula, values] = {
    bending: ["with no compression", "M / Mud", `${m} / ${mud}`],
    line: ["as P* ≥ P₀", "P / P₀ + M / Mud", `${p} / ${p0} + ${m} / ${mud}`],
    curve: [
      "as Pc ≥ P*",
      "max(P / Pc, M / Mud)",
      `max(${p} / ${f(P > 0 ? eccentricCapacity(strength, P, M) : 0, 1)}, ${m} / ${mud})`,
    ],
    tangent: [
      "as Pc < P*",
      "(M + P max(0, 2 P* − P₀) / k) / Mud",
      `(${m} + ${p} × max(0, 2 × ${star} − ${p0}) / ${k}) / ${mud}`,
    ],
  }[branch];
  const leaves = type.leaves === 2 ? "2000" : "1000";
  const curve = [
    given("Axial capacity, at its own eccentricity", "P₀", strength.axial, "kN/m", 1),
    step(
      "Loss for each metre of eccentricity",
      `k = ${leaves} (0.9 (1 − η) + 13.75 η)`,
      `${leaves} × (0.9 × ${f(1 - eta)} + 13.75 × ${f(eta)})`,
      strength.slope,
      "kN/m²",
      0,
    ),
    step("Where the tangent meets the curve", "P* = √(k Mud)", `√(${k} × ${mud})`, tangentLoad(strength), "kN/m", 1),
  ];
  const seat = load.slab?.eccentricity;
  return {
    id: "axialWithFace",
    title: "Axial load with face load",
    clause: "Draft 7.2.2, 7.3.2",
    note: `${combination}. The draft's curve, with M / P added to e, is joined to pure bending by its tangent (our reading).`,
    steps: [
      given("Axial load at the foot", `P = Pu / ${load.netLength ? "Ln" : "L"}`, P, "kN/m", 1),
      ...(seat === undefined
        ? [given("Moment from the face load", "M", M, "kNm/m", 3)]
        : [
            given("Moment from the face load", "Mf", faceMoment, "kNm/m", 3),
            given("Reaction of the slab on one side", "R", reaction, "kN/m", 1),
            step(
              "Moment",
              "M = Mf + R es / 2",
              `${f(faceMoment)} + ${f(reaction, 1)} × ${f(seat / 1000)} / 2`,
              M,
              "kNm/m",
              3,
            ),
          ]),
      given("Capacity in bending alone", "Mud", capacity, "kNm/m", 3),
      ...(branch === "bending" ? [] : curve),
      ...(branch === "curve" || branch === "tangent"
        ? [
            step(
              "Capacity on the draft's curve",
              "Pc = P₀ − k M / P",
              `${p0} − ${k} × ${m} / ${p}`,
              eccentricCapacity(strength, P, M),
              "kN/m",
              1,
            ),
          ]
        : []),
      step(`Ratio, ${label}`, formula, values, ratio, "", 3),
    ],
    ...outcome(ratio, `${faceAdvice(type, load)}.`),
  };
}
