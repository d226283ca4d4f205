// A pitched roof's checks, written out.
import { figure as f } from "../../base/wording.ts";
import type { RoofResult } from "../../results/members.ts";
import { given, step, type Working } from "../../results/working.ts";
import { panelMoment } from "../faces/bending.ts";
import { checked } from "../outcome.ts";
import { ridgeAdvice, spanAdvice } from "./design.ts";
import {
  chordCapacity,
  downwardCoefficient,
  panelShear,
  roofActions,
  roofPanelWeight,
  roofPressures,
} from "./panel.ts";

function loadWorking(roof: RoofResult): Working {
  const { slope, finish, dead, live, wind, upliftCoefficient } = roof;
  const { down, up } = roofPressures(roof);
  return {
    id: "load",
    title: "Load on plan",
    clause: "Manual 12.3; IS 875 (Parts 2, 3)",
    note: "These replace the storey's and the slabs' own loads. The filled strips at the ridge and eaves, and the wall built up to the slopes, load the walls as well.",
    steps: [
      step(
        "Dead",
        "D = (panel + finish) / cos θ",
        `(${roofPanelWeight} + ${finish}) / cos ${f(slope, 1)}°`,
        dead,
        "kN/m²",
        3,
      ),
      step(
        "Imposed",
        "L = max(0.75 − 0.02 (θ − 10), 0.4)",
        `max(0.75 − 0.02 × (${f(slope, 1)} − 10), 0.4)`,
        live,
        "kN/m²",
        2,
      ),
      ...(wind > 0
        ? [
            given("Wind pressure", "p = 0.6 Vz²", wind, "kN/m²", 3),
            step(
              "Factored, upward",
              "wu = 1.5 Cp p / cos² θ − 0.9 D",
              `1.5 × ${upliftCoefficient} × ${f(wind)} / cos² ${f(slope, 1)}° − 0.9 × ${f(dead)}`,
              up,
              "kN/m²",
              2,
            ),
            given(
              `Factored, downward, with wind at Cp ${downwardCoefficient(slope)}`,
              "wu = max(1.5 (D + L), 1.5 (D + W), 1.2 (D + L + W))",
              down,
              "kN/m²",
              2,
            ),
          ]
        : [step("Factored", "wu = 1.5 (D + L)", `1.5 × (${f(dead)} + ${f(live)})`, down, "kN/m²", 2)]),
    ],
  };
}

export function explainRoof(roof: RoofResult): Working[] {
  const { span, overhang, verge, freeRidge, halfWidth, barDiameter, anchorage } = roof;
  const { pressure, moment, vergeMoment, inPlaneLoad, inPlaneShear, chordForce, uplift } = roofActions(roof);
  const [wu, clause] = [f(pressure, 2), "Manual 12.3, Table 8.1"];
  const flexure = checked(
    {
      id: "flexure",
      title: "Bending along the ribs",
      clause,
      note: "Each slope is a simply supported strip between the walls and the ridge.",
    },
    [
      step(
        "Moment",
        "Mu = wu max(Le² / 8, overhang² / 2)",
        `${wu} × max(${f(span)}² / 8, ${f(overhang)}² / 2)`,
        moment,
        "kNm/m",
        2,
      ),
    ],
    ["Mu / Mud", moment, panelMoment.alongRibs],
    `${spanAdvice}.`,
  );
  const verges = checked(
    { id: "verge", title: "Bending across the ribs, past the gables", clause },
    [step("Moment", "Mu = wu a² / 2", `${wu} × ${f(verge)}² / 2`, vergeMoment, "kNm/m", 2)],
    ["Mu / Mud", vergeMoment, panelMoment.acrossRibs],
    "Shorten the verge.",
  );
  const note = "With no wall under the ridge, each slope is a deep beam between cross walls.";
  const plateShear = checked(
    { id: "ridge", title: "Folded plate: shear", clause: "Draft 9.1", note },
    [
      step(
        "Load in its plane",
        "q = wu Le / (2 sin θ)",
        `${wu} × ${f(span)} / (2 sin ${f(roof.slope, 1)}°)`,
        inPlaneLoad,
        "kN/m",
        2,
      ),
      step(
        "Shear along the slope",
        "Vu = q Lr / 2 × cos θ / half width",
        `${f(inPlaneLoad, 2)} × ${f(freeRidge)} / 2 × cos ${f(roof.slope, 1)}° / ${f(halfWidth)}`,
        inPlaneShear,
        "kN/m",
        2,
      ),
    ],
    ["Vu / Vud", inPlaneShear, panelShear],
    `${ridgeAdvice}.`,
  );
  const chord = checked(
    { id: "chord", title: "Folded plate: the bar at the eaves", clause: "IS 456 29.2" },
    [
      given("Tension", "Tu = q Lr² / 8 z", chordForce, "kN", 1),
      given(`One ${barDiameter} mm bar`, "0.87 fy As", chordCapacity(barDiameter, roof.steel), "kN", 1),
    ],
    ["Tu / 0.87 fy As", chordForce, chordCapacity(barDiameter, roof.steel)],
    `${ridgeAdvice}.`,
  );
  const holding = checked(
    {
      id: "uplift",
      title: "Holding down",
      clause: "Manual 12.3",
      note: "The walls' bars must be anchored in the filled eaves.",
    },
    [
      given("Uplift at the eaves", "Tu = wu × half width", uplift, "kN/m", 2),
      given("The least that a pier's bars hold", "as fy / 1.15", anchorage ?? 0, "kN/m", 1),
    ],
    ["Tu / TuR", uplift, anchorage ?? 0],
    "Reinforce more cavities.",
  );
  return [
    loadWorking(roof),
    flexure,
    ...(verge > 0 ? [verges] : []),
    ...(freeRidge > 0 ? [plateShear, chord] : []),
    ...(uplift > 0 && anchorage !== undefined ? [holding] : []),
  ];
}
