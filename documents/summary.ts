// The few facts that head the terminal's table, the report and the workbook.
import type { AnalysisResult, Building, CheckName, PierResult, Site } from "../engine/index.ts";
import { bestOf, counted, figure, groupBy, largest, sum } from "../engine/internal.ts";
import { digitsBeside, fixed, ratioText } from "./figures.ts";
import { allMembers, standingOf } from "./members/tables.ts";
import type { Block, Fact } from "./section.ts";
import { driftLimitPercent } from "./tables/storeys.ts";

export const checkTitles: Record<CheckName, string> = {
  shear: "shear",
  axial: "axial load",
  interaction: "P–M interaction",
  outOfPlane: "out-of-plane bending",
};

export const titleOf = ({ name }: Building): string => name.trim() || "Unnamed building";

export const codeText = ({ code }: Site): string => code.replace("IS", "IS ");

export const hasGfrgPiers = ({ piers }: AnalysisResult): boolean =>
  piers.some(({ infillRatio }) => infillRatio !== undefined);

export function methodText(result: AnalysisResult): string {
  if (result.framed) return "Weights and equivalent static loads only; the frame is not modelled";
  const { method, loading, mesh, resegment, vertical } = result.analysis;
  return [
    method === "shell" ? `Shell method, ${mesh} mesh` : "Storey method",
    loading === "static" ? "equivalent static loads" : "response spectrum",
    ...(vertical ? ["vertical shaking"] : []),
    ...(result.diaphragms ? ["flexible floors"] : []),
    ...(hasGfrgPiers(result) ? [resegment ? "with re-segmentation" : "without re-segmentation"] : []),
  ].join(", ");
}

export function verdictBlock({
  verdict,
  worst,
  piers,
  findings,
  notChecked,
  infill = [],
  framed,
}: AnalysisResult): Block & { kind: "banner" } {
  const count = (severity: string): number => findings.filter((found) => found.severity === severity).length;
  const failing = piers.filter(({ status }) => status === "fail").length;
  const undecided = piers.filter(({ precast }) => precast && precast.horizontalJoint.ratio === undefined).length;
  const sentences = [
    ...(failing > 0 ? [`${failing} of ${piers.length} piers fail${failing === 1 ? "s" : ""}.`] : []),
    worst
      ? `Worst pier ratio ${ratioText(worst.ratio)}: ${checkTitles[worst.check]} in storey ${worst.storey}, pier ${worst.pier}.`
      : framed
        ? "Only the infill is checked, out of its plane. The frame is not designed."
        : "No pier's strength is checked.",
    ...(undecided > 0 ? [`The horizontal joint of ${counted(undecided, "precast pier")} is not checked.`] : []),
    ...(infill.length > 0 ? [`Worst infill ratio ${ratioText(largest(infill, ({ face }) => face?.ratio ?? 0))}.`] : []),
    `Findings: ${counted(count("fail"), "failure")} and ${counted(count("warning"), "warning")}. Not checked: ${counted(notChecked.length, "item")}.`,
  ];
  const passes = verdict === "pass";
  return {
    kind: "banner",
    text: passes ? "PASSES the checks made" : "FAILS",
    detail: sentences.join(" "),
    tone: passes ? "ok" : "fail",
  };
}

/** To follow the working of one part, since the exit code is for the whole. */
export const buildingVerdict = (result: AnalysisResult): Block[] => [
  { kind: "heading", text: "The whole building" },
  verdictBlock(result),
];

/** "54: 50 ok, 4 fail". */
function tally(statuses: readonly string[], order: readonly string[]): string {
  const groups = [...groupBy(statuses, (status) => status)].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  return `${statuses.length}: ${groups.map(([status, own]) => `${own.length} ${status}`).join(", ")}`;
}

/** Slabs, lintels, ties and footings. A pier's face is counted with its pier. */
function membersText(result: AnalysisResult): string {
  const members = allMembers(result).filter((member) => member.kind !== "wall-face" || member.partition);
  return tally(members.map(standingOf), ["ok", "warning", "fail", "unchecked"]);
}

export function summaryFacts({ site }: Building, result: AnalysisResult): Fact[] {
  const { seismic, wind, storeys } = result;
  return [
    [
      "Building",
      `${counted(storeys.length, "storey")}, ${figure(seismic.height, 2)} m high, ${storeys[0].size.map((side) => figure(side, 2)).join(" × ")} m at the base`,
    ],
    [
      "Site",
      `${site.town ? `${site.town}: ` : ""}${codeText(site)}, zone ${site.zone}, soil ${site.soil}, I = ${site.importance}, R = ${seismic.responseReduction}`,
    ],
    ["Analysis", methodText(result)],
    ["Seismic weight", `${fixed(seismic.weight, 1)} kN`],
    ["Base shear", `${fixed(seismic.x.baseShear, 1)} kN along X, ${fixed(seismic.y.baseShear, 1)} kN along Y`],
    ...(wind && site.wind
      ? [
          [
            "Wind shear",
            `${fixed(wind.x.baseShear, 1)} kN along X, ${fixed(wind.y.baseShear, 1)} kN along Y, at a basic speed of ${site.wind.speed} m/s`,
          ] satisfies Fact,
        ]
      : []),
    ...(result.infill
      ? [
          [
            "Infill walls",
            tally(
              result.infill.map(({ status }) => status),
              ["ok", "fail", "unchecked"],
            ),
          ] satisfies Fact,
        ]
      : []),
    ...(result.framed ? [] : modelFacts(result)),
  ];
}

function modelFacts(result: AnalysisResult): Fact[] {
  const { storeys, passes } = result;
  const drift = 100 * largest(storeys, ({ driftRatio }) => Math.max(driftRatio.x, driftRatio.y));
  const splits = sum(passes, ({ split }) => split.length);
  return [
    [
      "Largest drift",
      `${fixed(drift, digitsBeside(drift, 4, [driftLimitPercent]))} % of the storey height; the limit is ${driftLimitPercent} %`,
    ],
    [
      "Piers",
      tally(
        result.piers.map(({ status }) => status),
        ["ok", "local", "fail", "unchecked"],
      ),
    ],
    ["Members", membersText(result)],
    ...(hasGfrgPiers(result)
      ? [
          [
            "Split in shear",
            splits === 0 ? "None" : `${counted(splits, "pier")}, in ${passes.length} passes`,
          ] satisfies Fact,
        ]
      : []),
  ];
}

/** For each check, the pier with the largest ratio. */
export const governingPiers = ({ piers }: AnalysisResult): { check: CheckName; pier: PierResult }[] =>
  (Object.keys(checkTitles) as CheckName[]).flatMap((check) => {
    const pier = bestOf(piers, ({ ratios }) => ratios[check] ?? -Infinity);
    return pier ? [{ check, pier }] : [];
  });

/** Worst first. */
export const failingPiers = ({ piers }: AnalysisResult): PierResult[] =>
  piers.filter((pier) => pier.status === "fail").sort((a, b) => b.utilisation - a.utilisation);

/** The title block. What was not given is empty. */
export function projectFacts({ project = {} }: Building): Fact[] {
  const { client, site, jobNumber, revision, date, engineer, checker } = project;
  const facts = {
    Client: client,
    Location: site,
    "Job number": jobNumber,
    Revision: revision,
    Date: date,
    Engineer: engineer,
    Checker: checker,
  };
  return Object.entries(facts).map(([label, value = ""]) => [label, value]);
}
