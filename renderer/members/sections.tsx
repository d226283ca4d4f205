// The members' parts of the building's, a storey's and a drawn item's inspectors.
import type { ReactElement, ReactNode } from "react";
import { allMembers, memberName } from "../../documents/members/tables.ts";
import { memberSettings } from "../../engine/internal.ts";
import { idsOf } from "../editing/items.ts";
import { wholeBuilding } from "../panels/forms/building.ts";
import { ItemList } from "../panels/inspector/ItemList.tsx";
import { useAnalysis } from "../state/analysis.ts";
import { useDocument } from "../state/document.ts";
import type { Selected } from "../state/selection.ts";
import { useLooksOutOfDate } from "../state/standing.ts";
import { Form } from "../ui/Form.tsx";
import { Section } from "../ui/Section.tsx";
import { chooseMember, standsFor } from "./choose.ts";
import * as forms from "./forms.ts";
import { MemberStatus, Remarks } from "./MemberInspector.tsx";
import { openingsAt, OverrideForm, RoofForm, slabsNamed, wallsNamed } from "./Overrides.tsx";

export function MemberSettings(): ReactElement {
  const { bearingCapacity } = useDocument(({ building }) => memberSettings(building).footings);
  const materials = [...forms.slabSettingFields, ...forms.lintelSettingFields, ...forms.tieSettingFields];
  return (
    <>
      <Section title="Foundation" summary={bearingCapacity ? `${bearingCapacity} kN/m²` : "Soil assumed"} folded>
        <Form fields={forms.soilFields} targets={wholeBuilding} />
      </Section>
      <Section title="Slabs, lintels and ties" folded>
        <Form fields={materials} targets={wholeBuilding} />
      </Section>
      <Section title="Walls out of plane" folded>
        <Form fields={forms.faceSettingFields} targets={wholeBuilding} />
      </Section>
    </>
  );
}

interface Props {
  storey: number;
  selected: readonly Selected[];
}

/** What has been designed for one selected thing, or for each of several parapets. Each row leads to its working. */
function Designed({ storey, selected }: Props): ReactNode {
  const result = useAnalysis((state) => state.analysed?.result);
  const name = useDocument(({ building }) => building.storeys[storey].name);
  const outOfDate = useLooksOutOfDate();
  const things = selected.length === 1 ? selected : selected.filter(({ kind }) => kind === "parapet");
  const members =
    result && things.length > 0
      ? allMembers(result).filter((member) => things.some((thing) => standsFor(thing, name, member)))
      : [];
  if (members.length === 0) return undefined;
  const items = members.map((member) => ({
    name: members.length > 1 ? memberName(member) : `Working: ${member.detail}`,
    about: <MemberStatus member={member} />,
    onClick: () => chooseMember(member),
  }));
  return (
    <div className={outOfDate ? "stack out-of-date" : "stack"}>
      <ItemList items={items} />
      {members.length === 1 && <Remarks member={members[0]} />}
    </div>
  );
}

export function StoreyMembers({ storey }: { storey: number }): ReactElement {
  const pitched = useDocument(({ building }) => building.storeys[storey].pitchedRoof !== undefined);
  const single = useDocument(({ building }) => building.storeys.length === 1);
  return (
    <Section title={single || pitched ? "Roof and ties" : "Ties"} folded={!single && !pitched}>
      {(single || pitched) && <RoofForm storey={storey} />}
      <Designed storey={storey} selected={[{ kind: "storey" }]} />
    </Section>
  );
}

/** For a selection of walls, openings, slabs or parapets, all of one kind. */
export function ItemMembers({ storey, selected }: Props): ReactNode {
  const building = useDocument((state) => state.building);
  const { kind } = selected[0];
  if (selected.some((item) => item.kind !== kind)) return undefined;
  const designed = <Designed storey={storey} selected={selected} />;
  const openings = openingsAt(
    storey,
    selected.filter((item) => item.kind === "opening"),
  );
  const walls = wallsNamed(storey, idsOf(selected, "wall"));

  if (kind === "parapet") return <Section title="Strength">{designed}</Section>;
  if (kind === "slab" && !building.storeys[storey].pitchedRoof)
    return (
      <Section title="Ribs and screed">
        {designed}
        <OverrideForm
          storey={storey}
          part="ribs"
          fields={forms.ribFields}
          targets={slabsNamed(storey, idsOf(selected, "slab"))}
        />
      </Section>
    );
  if (openings(building).length > 0)
    return (
      <Section title="Lintel">
        {designed}
        <OverrideForm storey={storey} part="lintel" fields={forms.lintelFields} targets={openings} />
      </Section>
    );
  if (kind !== "wall" || walls(building).some(({ loadBearing }) => !loadBearing)) return undefined;
  return (
    <Section title={storey === 0 ? "Tie beam and footing" : "Tie beam"} folded>
      {designed}
      <OverrideForm storey={storey} part="tie" fields={forms.tieFields} targets={walls} />
      {storey === 0 && <OverrideForm storey={storey} part="footing" fields={forms.footingFields} targets={walls} />}
    </Section>
  );
}
