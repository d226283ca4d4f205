// What holds a pier that no slab does.
import { figure as f } from "../base/wording.ts";
import { bracingFraction } from "../loads/wall-spans.ts";
import type { WallSpan } from "../results/faces.ts";
import { given, step, type Working } from "../results/working.ts";

const conclusions: Record<WallSpan["kind"], string> = {
  "tie-beam": "The tie beam spans sideways, and holds it.",
  floors: "The tie beam cannot span sideways, so the pier spans between the floors that hold it.",
  cantilever:
    "The tie beam cannot span sideways, so the pier is a cantilever. It is checked as a span of twice its height, which gives p h² / 2.",
};

export function holdWorking({ kind, height, tie }: WallSpan): Working {
  const { length, heldEnds, face, axial, load, moment, width, depth, area, capacity } = tie;
  const divisor = heldEnds === 2 ? 12 : 2;
  const bending = [
    given("Face load on the tie beam", "q", face, "kN/m", 2),
    given("Axial load", "P = D + L", axial, "kN/m", 1),
    step(
      "Sideways load",
      `w = 1.5 (q + ${bracingFraction} P)`,
      `1.5 × (${f(face, 2)} + ${bracingFraction} × ${f(axial, 1)})`,
      load,
      "kN/m",
      2,
    ),
    step(
      heldEnds === 2 ? "Moment, both ends held" : "Moment, one end free",
      `Mu = w l² / ${divisor}`,
      `${f(load, 2)} × ${f(length)}² / ${divisor}`,
      moment,
      "kNm",
      2,
    ),
    given(
      "Capacity, on its side",
      `Mud, with b = ${f(width, 0)}, d = ${f(depth, 0)} and As = ${f(area, 0)}`,
      capacity,
      "kNm",
      2,
    ),
  ];
  return {
    id: "hold",
    title: "What holds it out of plane",
    clause: "IS 456 32.2.2",
    note: `No slab ${heldEnds === 0 ? "or cross wall " : ""}meets its wall for ${f(length, 2)} m. ${conclusions[kind]}`,
    steps: [
      ...(heldEnds > 0 ? bending : []),
      given(kind === "cantilever" ? "Height of the cantilever" : "Height between holds", "h", height, "m", 2),
    ],
  };
}
