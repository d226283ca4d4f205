// A floor's cut, written out.
import { figure as f, pointText } from "../../base/wording.ts";
import { areaPerMetre, millimetres, spacedText } from "../../materials/bars.ts";
import { maxShearStress } from "../../materials/grades.ts";
import type { FloorCutResult, Screed } from "../../results/floors.ts";
import { given, step, type Step, type Working } from "../../results/working.ts";
import { checked } from "../outcome.ts";
import { panelShear } from "../roofs/panel.ts";
import { screedStrength } from "./strength.ts";

const placeOf = ({ storey, direction, from, to }: FloorCutResult): string =>
  `The floor over storey ${storey}, loaded along ${direction.toUpperCase()} and cut from ${pointText(from)} to ${pointText(to)}. Its own load and the piers' forces are summed on one side, and take 1.5.`;

function screedStep(own: Screed): Step {
  const { stress, strength } = screedStrength(own);
  const t = millimetres(own.screed);
  return step(
    `Screed, mesh ${spacedText(own.mesh)}`,
    "v = min(τc t + 0.87 fy As, τc,max t)",
    `min(${f(stress, 3)} × ${t} + 0.87 × 250 × ${f(areaPerMetre(own.mesh) / 1000, 3)}, ${maxShearStress[own.concrete]} × ${t})`,
    strength,
    "kN/m",
    1,
  );
}

export function floorShearWorking(cut: FloorCutResult): Working {
  const { shear, depth, shearCapacity, screeds } = cut;
  const head = { id: "floor-shear", title: "Shear in the floor", clause: "IS 456 40.2, 40.4", note: placeOf(cut) };
  const demand = [given("Shear on the cut", "Vu", shear, "kN", 1), given("Length of floor cut", "b", depth, "m", 2)];
  if (shearCapacity === undefined) return { ...head, steps: demand };
  const strengths = screeds?.map(screedStep) ?? [given("Unfilled panel", "v", panelShear, "kN/m", 1)];
  const terms = strengths.map(({ result }, i) => `${f(result, 1)} × ${f(screeds?.[i].length ?? depth, 2)}`);
  const steps = [...demand, ...strengths, step("Capacity", "Vud = Σ v b", terms.join(" + "), shearCapacity, "kN", 1)];
  return checked(
    head,
    steps,
    ["Vu / Vud", shear, shearCapacity],
    "Thicken the screed, widen the floor, or add a wall.",
  );
}

function floorChordWorking(cut: FloorCutResult): Working {
  const { moment, lever, chordForce } = cut;
  const steps = [
    given("Moment on the cut", "Mu", moment, "kNm", 1),
    step("Chord force", "Tu = Mu / z", `${f(moment, 1)} / ${f(lever, 2)}`, chordForce, "kN", 1),
  ];
  return { id: "floor-chord", title: "The floor's chords", clause: "Statics", note: placeOf(cut), steps };
}

/** The working of its shear, then of its chords' force. */
export const explainFloorCut = (cut: FloorCutResult): Working[] => [floorShearWorking(cut), floorChordWorking(cut)];
