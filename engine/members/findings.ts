// What the members add to a result's findings, and to its list of what is not checked.
import { bestOf, groupBy } from "../base/collections.ts";
import { finding } from "../results/findings.ts";
import type { Finding } from "../results/result.ts";
import { capitalised, counted, listed, storeysText } from "../base/wording.ts";
import type { Member, MemberKind, MemberResults } from "../results/members.ts";

export const memberNouns: Record<MemberKind, string> = {
  "wall-face": "pier",
  parapet: "parapet",
  lintel: "lintel",
  slab: "slab",
  roof: "pitched roof",
  tie: "tie",
  footing: "footing",
};

const kindClauses: Record<MemberKind, string> = {
  "wall-face": "Manual 8; draft 8",
  parapet: "Manual 8; draft 4.7",
  lintel: "Manual 11.2; draft 4.5",
  slab: "Manual 12; draft 11",
  roof: "Manual 12.3; draft 12.1",
  tie: "Draft 6.4.1; IS 11447 4.7, 4.9",
  footing: "Manual 13.5",
};

const ruleClauses: Record<string, string | undefined> = {
  "slab-eccentricity": "Draft 7.2, 7.3.2, C-9",
  "lintel-composite-shear": "Wu and Dare (2006)",
  "lintel-composite-exceeded": "Wu and Dare (2006)",
  "lintel-composite-flexure": "Wu and Dare (2006)",
  "slab-deflection": "IS 456 23.2, Annex C",
  "balcony-load": "IS 875 (Part 2) Table 1",
};

interface Remark {
  severity: Finding["severity"];
  rule: string;
  message: string;
  member: Member;
}

function remarksOn(member: Member): Remark[] {
  const { status, rule, reason, warnings } = member;
  const own: Remark[] = warnings.map((caution) => ({ severity: "warning", ...caution, member }));
  if (rule && reason) own.push({ severity: status === "fail" ? "fail" : "warning", rule, message: reason, member });
  return own;
}

/** How badly a member breaks a rule, so that a finding can quote the worst. */
function badness({ rule, member }: Remark): number {
  if (member.kind === "wall-face" && rule === "slab-eccentricity") return member.eccentric?.ratio ?? 0;
  if (member.kind === "lintel" && rule.includes("composite")) return member.shear / member.composite.shear;
  if (member.kind !== "slab" || rule !== "slab-deflection") return member.ratio;
  return Math.max(...[member.simple, member.cantilever].map((rib) => (rib ? rib.deflection / rib.deflectionLimit : 0)));
}

function findingOf(remarks: Remark[]): Finding {
  const { severity, rule, message, member: worst } = bestOf(remarks, badness) as Remark;
  const members = [...new Set(remarks.map(({ member }) => member))];
  const storeys = [...new Set(members.map(({ storey }) => storey))];
  const noun = worst.kind === "wall-face" && worst.partition ? "partition" : memberNouns[worst.kind];
  const ids = listed([...new Set(members.map(({ id }) => id))], 4);
  const many = `${counted(members.length, noun)} on ${storeysText(storeys)} (${ids})`;
  const subject =
    members.length === 1
      ? `${capitalised(noun)}${worst.kind === "roof" ? "" : ` ${worst.id}`} on storey ${worst.storey}`
      : remarks.every((remark) => remark.message === message)
        ? `${many}, each`
        : `${many}. The worst is ${worst.id} on storey ${worst.storey}`;
  const piers = members.flatMap((member) => {
    const own =
      member.kind === "wall-face" && !member.partition
        ? [member.id]
        : member.kind === "tie" && member.from
          ? (member.piers ?? [])
          : [];
    return own.map((pier) => ({ storey: member.storey, pier }));
  });
  return {
    ...finding(severity, rule, `${subject}: ${message}`, ruleClauses[rule] ?? kindClauses[worst.kind], {
      storeys,
      piers,
    }),
    members: [worst, ...members.filter((member) => member !== worst)].map(({ kind, storey, id }) => ({
      kind,
      storey,
      id,
    })),
  };
}

/** One finding for each rule that any member breaks. */
export function memberFindings(results: MemberResults): Finding[] {
  const lists: readonly Member[][] = Object.values(results);
  const remarks = lists.flatMap((list) =>
    list.filter(({ reason, warnings }) => reason || warnings.length > 0).flatMap(remarksOn),
  );
  return [...groupBy(remarks, ({ severity, rule }) => `${severity} ${rule}`).values()].map(findingOf);
}

export interface Gaps {
  unreinforcedOpenings: number;
  foreignOpenings: number;
  uncheckedPartitions: string[];
  /** kN/m², if the bearing capacity was not given. */
  assumedBearing?: number;
}

export function membersNotChecked(results: MemberResults, gaps: Gaps): string[] {
  const { wallFaces, parapets, lintels, slabs, roofs, ties, footings } = results;
  const named = (members: readonly Member[]): string => listed([...new Set(members.map(({ id }) => id))], 4);
  const about = (members: readonly Member[], text: (names: string) => string): string[] =>
    members.length > 0 ? [text(named(members))] : [];
  const unchecked = (members: readonly Member[]): Member[] => members.filter(({ status }) => status === "unchecked");
  const warned = (members: readonly Member[], rule: string): Member[] =>
    members.filter((member) => member.rule === rule || member.warnings.some((caution) => caution.rule === rule));
  const { unreinforcedOpenings, foreignOpenings, uncheckedPartitions, assumedBearing } = gaps;
  return [
    ...(unreinforcedOpenings > 0
      ? [`The panel over ${counted(unreinforcedOpenings, "opening")} up to 1.2 m wide, which need no reinforced lintel`]
      : []),
    ...(foreignOpenings > 0
      ? [`The lintels over ${counted(foreignOpenings, "opening")} in walls that are not GFRG`]
      : []),
    ...about(unchecked(lintels), (names) => `Lintel ${names} as a cantilever, with no seat at one end`),
    ...about(
      lintels.filter(({ carries }) => carries.pier),
      (names) => `The axial force from earthquake or wind in the piers that stand over lintel ${names}`,
    ),
    ...about(
      lintels.filter(({ carries }) => carries.cantilever),
      (names) => `The load that a balcony's leverage adds to lintel ${names}`,
    ),
    ...(wallFaces.some(({ partition }) => !partition)
      ? ["The eccentricity that wind or inertia on a GFRG pier's face adds to its axial check (draft 7.2.2)"]
      : []),
    ...(uncheckedPartitions.length > 0
      ? [
          `Partition ${listed(uncheckedPartitions, 4)} out of plane: not GFRG, under no slab, or with no solid part as long as a pier`,
        ]
      : []),
    ...about(unchecked(parapets), (names) => `Parapets that are not GFRG: ${names}`),
    ...about(warned(slabs, "slab-beam"), (names) => `The edge, trimmer or landing beams of slab ${names}`),
    ...about(
      warned(slabs, "slab-passage"),
      (names) => `The ribs across a passage in slab ${names}, the beam over its mouth, and their load on its walls`,
    ),
    ...about(
      warned(slabs, "balcony-anchorage"),
      (names) => `The cross ribs that must anchor the top bars of slab ${names}`,
    ),
    ...about(
      warned(slabs, "slab-takedown"),
      (names) => `The piers and footings under slab ${names}, for its load carried along its ribs`,
    ),
    ...about(roofs, () => "The pitched roof as a rigid diaphragm, its gables out of plane, and loads placed on it"),
    ...about(unchecked(ties), (names) => `Ties: ${names}`),
    ...about(unchecked(footings), (names) => `The raft that is due in place of footing ${names}`),
    assumedBearing === undefined
      ? "Settlement, and the foundation's stems as beams"
      : `The soil: a bearing capacity of ${assumedBearing} kN/m² is assumed. Settlement, and the foundation's stems as beams`,
  ];
}
