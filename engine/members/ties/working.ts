// A tie's checks, written out.
import { figure as f } from "../../base/wording.ts";
import { tieDepth, tieCapacity } from "../../lateral/shell/tie-beam.ts";
import { millimetres } from "../../materials/bars.ts";
import { bondStress, developmentLength } from "../../materials/concrete.ts";
import { barArea, yieldStrength } from "../../materials/grades.ts";
import type { ChordForce, TieBeam, TieResult, TieRole } from "../../results/members.ts";
import { type Step, given, step, type Working } from "../../results/working.ts";
import { designPull } from "../floors/strength.ts";
import { checked } from "../outcome.ts";
import { concreteShear, linkShear, linksText } from "./links.ts";
import { notionalFraction } from "./rules.ts";

interface Wording {
  title: string;
  clause: string;
  /** The label of `load`, if `force` is derived from it. */
  load?: string;
  force: string;
  capacity: string;
  note?: string;
}

const tieBeam = {
  clause: "Draft 6.4.1",
  load: "The storey's dead load on this wall",
  force: "T = 0.015 D",
  capacity: "fy As",
};
const chordBars = { title: "Chord", clause: "IS 456 38.1", force: "Tu", capacity: "0.87 fy As" };
const lifted = { clause: "Draft 4.3, C-1", force: "Tu = 1.5 E − 0.9 D", capacity: "fy As / 1.15" };

export const tieWordings: Record<TieRole, Wording> = {
  peripheral: { ...tieBeam, title: "Peripheral tie" },
  internal: { ...tieBeam, title: "Internal tie" },
  chord: chordBars,
  floor: {
    ...tieBeam,
    title: "Floor tie",
    load: "The storey's dead load, for each metre across the tie",
    note: "The mesh is taken as mild steel.",
  },
  wall: {
    title: "Wall tie",
    clause: "Draft 6.4.1, C-11",
    load: "The largest face load on a storey's height of wall",
    force: "Tu = max(1.5 p h, 0.015 D)",
    capacity: "0.87 fy As",
  },
  vertical: {
    title: "Vertical tie",
    clause: "Draft 6.4.1 c",
    force: "T = D + L of its own storey",
    capacity: "fy As",
    note: "If the wall beneath is lost, the pier hangs from its bars.",
  },
  starter: {
    ...lifted,
    title: "Starter bars",
    note: "They match the piers' own bars. The figures are for the pier with the most uplift.",
  },
  uplift: {
    ...lifted,
    title: "Net uplift",
    load: "Dead load at the foot",
    note: "E is the worst of earthquake and wind, with its suction on the roof.",
  },
  notional: {
    title: "Notional load",
    clause: "Draft 6.4.1 a",
    load: "Dead load at the storey's foot",
    force: "H = 0.015 D",
    capacity: "1.5 × the lesser seismic shear",
    note: "The piers' own checks cover it wherever the earthquake is the larger.",
  },
};

function forceWorking({ role, load, force, capacity, area, steel, status }: TieResult): Working {
  const { title, clause, note, ...symbols } = tieWordings[role];
  const per = role === "floor" || role === "wall" ? "/m" : "";
  const demand = [
    ...(symbols.load ? [given(symbols.load, "", load, `kN${per}`, 1)] : []),
    given("Force", symbols.force, force, `kN${per}`, 1),
  ];
  const head = { id: "force", title, clause, note };
  if (status === "unchecked") return { ...head, steps: demand };
  const bars = area > 0 ? [given(`Steel, ${steel}`, "As", area, `mm²${per}`, 0)] : [];
  const steps = [...demand, ...bars, given("Capacity", symbols.capacity, capacity, `kN${per}`, 1)];
  return checked(head, steps, ["force / capacity", force, capacity], "Give it more steel.");
}

/** A tie beam's `force` is the worst of several, so its notional one is worked afresh. */
const notionalOf = (tie: TieResult): TieResult => ({
  ...tie,
  force: notionalFraction * tie.load,
  capacity: (tie.area * yieldStrength(tie.steel)) / 1000,
});

function pullWorking(
  { steel, area }: TieResult,
  head: Pick<Working, "id" | "title" | "note">,
  demand: Step[],
): Working {
  const capacity = designPull(steel, area);
  const holds = step(
    "Capacity",
    "0.87 fy As",
    `0.87 × ${yieldStrength(steel)} × ${f(area, 0)} / 1000`,
    capacity,
    "kN",
    1,
  );
  const force = demand[demand.length - 1].result;
  return checked(
    { ...head, clause: chordBars.clause },
    [...demand, holds],
    ["Tu / capacity", force, capacity],
    "Give it more steel.",
  );
}

function chordWorking(tie: TieResult, { force, moment, lever }: ChordForce): Working {
  const cosine = moment / lever / force;
  const [symbols, slant] = cosine < 0.9995 ? [" cos θ", ` × ${f(cosine, 3)}`] : ["", ""];
  return pullWorking(tie, { id: "chord", title: "As the floor's chord" }, [
    given("The floor's moment that it takes", "Mu", moment, "kNm", 1),
    step("Force", `Tu = Mu / z${symbols}`, `${f(moment, 1)} / (${f(lever, 2)}${slant})`, force, "kN", 1),
  ]);
}

function dragWorking(tie: TieResult, drag: number): Working {
  const note = "The floor hands its load evenly to the line of wall, and the bars drag it over openings to the piers.";
  return pullWorking(tie, { id: "drag", title: "Drag along the wall", note }, [given("Force", "Tu", drag, "kN", 1)]);
}

/** The one that gives the tie's `force` comes first, and has that id. */
function forceWorkings(tie: TieResult): Working[] {
  const { role, beam, chord, drag } = tie;
  return [
    ...(role === "chord" ? [] : [{ ...forceWorking(beam ? notionalOf(tie) : tie), id: "notional" }]),
    ...(chord ? [chordWorking(tie, chord)] : []),
    ...(drag ? [dragWorking(tie, drag)] : []),
  ]
    .sort((a, b) => (b.ratio ?? 0) - (a.ratio ?? 0))
    .map((working, i) => (i === 0 ? { ...working, id: "force" } : working));
}

function linkWorking(beam: TieBeam, area: number): Working {
  const { width, shear, links } = beam;
  const [b, d, limit] = [millimetres(width), millimetres(tieDepth(beam)), tieCapacity(beam)];
  const [concrete, steel] = [concreteShear(beam, area), linkShear(beam, links)];
  const values = `0.87 × 250 × ${f(links.legs * barArea(links.diameter), 1)} × ${d} / ${millimetres(links.spacing)} / 1000`;
  const steps = [
    given("The largest shear over a joint or opening", "Vu", shear, "kN", 1),
    given("The most that links can give", "τc,max b d", limit, "kN", 1),
    step("Concrete", "Vc = τc b d", `${f(concrete.stress, 3)} × ${b} × ${d} / 1000`, concrete.shear, "kN", 1),
    step(`Links, ${linksText(links)}`, "Vs = 0.87 fy Asv d / sv", values, steel, "kN", 1),
  ];
  const note = shear > limit ? "The links are designed for τc,max b d. The shear beyond it is warned of." : undefined;
  const head = { id: "links", title: "Links", clause: "IS 456 40.4", note };
  return checked(head, steps, ["min(Vu, τc,max b d) / (Vc + Vs)", Math.min(shear, limit), concrete.shear + steel], "");
}

function leastSteelWorking({ beam, leastArea, area }: TieResult): Working {
  const unit = beam ? "mm²" : "mm²/m";
  const note = beam
    ? `250 mm² for walls up to 4.5 m apart, and 400 up to 6 m or in zones IV and V. Here they are ${f(beam.wallSpacing, 2)} m apart.`
    : "For zones IV and V.";
  const steps = [given("Least steel", "As,min", leastArea, unit, 0), given("Provided", "As", area, unit, 0)];
  return checked(
    { id: "steel", title: "Least steel", clause: "IS 11447 4.7.1, 4.9", note },
    steps,
    ["As,min / As", leastArea, area],
    "Give it more steel.",
  );
}

function lapWorking({ starters, steel, lap = 0 }: TieResult): Working[] {
  if (!starters) return [];
  const { diameter, concrete, inTension } = starters;
  const length = developmentLength({ concrete, steel }, diameter);
  const steps = [
    step(
      "Development length",
      "Ld = φ 0.87 fy / 4 τbd",
      `${diameter} × 0.87 × ${yieldStrength(steel)} / (4 × ${f(bondStress({ concrete, steel }))})`,
      length * 1000,
      "mm",
      0,
    ),
    given(
      inTension ? "Lap in direct tension, rounded up" : "Lap, rounded up",
      `max(${inTension ? "2 " : ""}Ld, 30 φ, 450)`,
      lap * 1000,
      "mm",
      0,
    ),
  ];
  return [{ id: "lap", title: "Anchorage and lap", clause: "IS 456 26.2.1, 26.2.5.1; draft 9.3", steps }];
}

export const explainTie = (tie: TieResult): Working[] => [
  ...forceWorkings(tie),
  ...(tie.beam && tie.beam.shear > 0 ? [linkWorking(tie.beam, tie.area)] : []),
  ...(tie.leastArea > 0 ? [leastSteelWorking(tie)] : []),
  ...lapWorking(tie),
];
