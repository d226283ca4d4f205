// A footing's checks, written out.
import { figure as f } from "../../base/wording.ts";
import { areaPerMetre, millimetres, spacedText } from "../../materials/bars.ts";
import { loadFactor, steelFor, steelPercent } from "../../materials/concrete.ts";
import { cubeStrength } from "../../materials/grades.ts";
import type { FootingResult } from "../../results/members.ts";
import { given, step, type Working } from "../../results/working.ts";
import { checked } from "../outcome.ts";
import {
  depthForShear,
  factoredPressure,
  footingCover,
  leastBaseSteel,
  leastStemSteel,
  overburden,
  projectionOf,
  stemCapacity,
  stripActions,
  trialPercent,
  type StripActions,
} from "./strip.ts";

const clause = "Manual 13.5.1";

function bearingWorking(footing: FootingResult, { pressure, lateralPressure }: StripActions): Working {
  const { load, lateralLoad, width, thickness, depth, stem, bearingCapacity, lateralIncrease, soilUnitWeight } =
    footing;
  const [above, weight] = [f(Math.max(0, depth - thickness)), overburden(footing, width, thickness)];
  const note =
    "Each pier spreads through the stem at 45°, and soil shared with a crossing footing counts half. The piers' moments bear on the whole line of wall.";
  return checked(
    { id: "bearing", title: "Bearing", clause: `${clause}; draft Table 3`, note },
    [
      given("Service load at the worst place", "P = D + L", load, "kN/m", 1),
      given("With earthquake or wind", "Pe = max(D + E, D + 0.8 L + 0.8 E)", lateralLoad, "kN/m", 1),
      step(
        "Stem, base and soil",
        "W",
        `24 × (${above} × ${stem} + ${thickness} × ${width}) + ${soilUnitWeight} × ${above} × ${f(Math.max(0, width - stem))}`,
        weight,
        "kN/m",
        1,
      ),
      step("Gross pressure", "q = (P + W) / B", `(${f(load, 1)} + ${f(weight, 1)}) / ${width}`, pressure, "kN/m²", 1),
      step(
        "With earthquake or wind",
        "qe = (Pe + W) / B",
        `(${f(lateralLoad, 1)} + ${f(weight, 1)}) / ${width}`,
        lateralPressure,
        "kN/m²",
        1,
      ),
      given("Safe bearing capacity", "qs", bearingCapacity, "kN/m²", 0),
    ],
    [`max(q, qe / ${lateralIncrease}) / qs`, Math.max(pressure, lateralPressure / lateralIncrease), bearingCapacity],
    "Widen it, or use a raft.",
  );
}

export function explainFooting(footing: FootingResult): Working[] {
  const { width, thickness, stem, bars } = footing;
  const actions = stripActions(footing, footing);
  const { section, moment, momentCapacity, shear, shearCapacity } = actions;
  const [upward, a, area] = [factoredPressure(footing, width), f(projectionOf(footing, width)), areaPerMetre(bars)];
  const [load, needed] = [Math.max(footing.load, footing.lateralLoad), steelFor(section, moment)];
  return [
    bearingWorking(footing, actions),
    checked(
      { id: "shear", title: "Shear in the base", clause: `${clause}; IS 456 Table 19` },
      [
        step("Factored pressure", "qu = 1.5 max(P, Pe) / B", `1.5 × ${f(load, 1)} / ${width}`, upward, "kN/m²", 0),
        given(
          `Depth needed with ${trialPercent} % of steel`,
          "d = qu a / (τc + qu)",
          depthForShear(footing, width),
          "mm",
          0,
        ),
        step(
          "Effective depth",
          "d = D − cover − φ / 2",
          `${millimetres(thickness)} − ${footingCover} − ${bars.diameter} / 2`,
          section.depth,
          "mm",
          0,
        ),
        step(
          "Shear at d from the stem",
          "Vu = qu (a − d)",
          `${f(upward, 1)} × (${a} − ${f(section.depth / 1000)})`,
          shear,
          "kN/m",
          1,
        ),
        step(
          `Capacity, with ${f(steelPercent(section, area), 2)} % of steel`,
          "τc d",
          `${f(shearCapacity / section.depth)} × ${f(section.depth)}`,
          shearCapacity,
          "kN/m",
          1,
        ),
      ],
      ["Vu / τc d", shear, shearCapacity],
      "Thicken it.",
    ),
    checked(
      {
        id: "flexure",
        title: "Flexure in the base",
        clause: `${clause}; IS 456 Annex G`,
        note: `Bend the bars up at their ends. Along the footing: ${spacedText(footing.distribution)}.`,
      },
      [
        step("Moment at the stem", "Mu = qu a² / 2", `${f(upward, 1)} × ${a}² / 2`, moment, "kNm/m", 1),
        ...(needed === undefined ? [] : [given("Steel needed", "Ast", needed, "mm²/m", 0)]),
        given("Least steel", "Ast,min", leastBaseSteel(footing, thickness), "mm²/m", 0),
        given(`Steel provided, ${spacedText(bars)}`, "Ast", area, "mm²/m", 0),
        given("Capacity", "MuR = 0.87 fy Ast (d − 0.42 xu)", momentCapacity, "kNm/m", 1),
      ],
      ["Mu / MuR", moment, momentCapacity],
      "Thicken it, or add steel.",
    ),
    checked(
      {
        id: "stem",
        title: "Stem",
        clause: `${clause}; IS 456 34.4`,
        note: `On each face: ${spacedText(footing.stemVertical)} upright and ${spacedText(footing.stemHorizontal)} along.`,
      },
      [
        step(
          "Least steel each way",
          "0.25 %",
          `0.0025 × 1000 × ${millimetres(stem)}`,
          leastStemSteel(stem),
          "mm²/m",
          0,
        ),
        step("Factored load", "Pu = 1.5 max(P, Pe)", `1.5 × ${f(load, 1)}`, loadFactor * load, "kN/m", 0),
        step(
          "Bearing strength",
          "0.45 fck t",
          `0.45 × ${cubeStrength(footing.concrete)} × ${millimetres(stem)}`,
          stemCapacity(footing),
          "kN/m",
          0,
        ),
      ],
      ["Pu / 0.45 fck t", loadFactor * load, stemCapacity(footing)],
      "Use stronger concrete.",
    ),
  ];
}
