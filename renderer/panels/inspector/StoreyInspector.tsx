import { Ellipsis, Plus, Unlink2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { Building, Storey } from "../../../engine/index.ts";
import { areaOf, capitalised, counted, figure, pointText } from "../../../engine/internal.ts";
import { itemKinds, type Item } from "../../editing/items.ts";
import { planOf, storeysSharing } from "../../editing/places.ts";
import { lengthOf } from "../../editing/segments.ts";
import { detachPlan } from "../../editing/storeys.ts";
import { StoreyMembers } from "../../members/sections.tsx";
import { edit, useDocument } from "../../state/document.ts";
import { select } from "../../state/selection.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { Form } from "../../ui/Form.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { Section } from "../../ui/Section.tsx";
import { overrideFields, planFields, storeyFields, underlayFields } from "../forms/storey.ts";
import { planUsers, storeyActions } from "../storey-actions.ts";
import { addItem, contentsOf, kindNames } from "./contents.ts";
import { Details } from "./Details.tsx";
import { Block, Frame } from "./Frame.tsx";
import { ItemList } from "./ItemList.tsx";
import { WallTypeSection } from "./WallTypes.tsx";

function sizeText(item: Item): string {
  if ("outline" in item) return `${figure(areaOf(item.outline), 2)} m²`;
  return "at" in item ? pointText(item.at) : `${figure(lengthOf(item), 2)} m`;
}

function Contents({ storey }: { storey: number }): ReactElement {
  const building = useDocument((state) => state.building);
  const items = itemKinds.flatMap((kind) =>
    contentsOf(building, storey, kind).map((item) => ({
      name: `${capitalised(kindNames[kind])} ${item.id}`,
      about: sizeText(item),
      onClick: () => select([{ kind, id: item.id }]),
    })),
  );
  const adding = (
    <Menu
      align="end"
      trigger={<IconButton icon={Plus} label="Add by typing its place" />}
      items={itemKinds.map((kind) => ({ label: capitalised(kindNames[kind]), onSelect: () => addItem(storey, kind) }))}
    />
  );
  return (
    <Section title="Walls, slabs and loads" summary={String(items.length)} actions={adding} folded>
      <ItemList items={items} />
    </Section>
  );
}

export function StoreyInspector({ storey }: { storey: number }): ReactElement {
  const building = useDocument((state) => state.building);
  const [all, setAll] = useState(false);
  const { name, plan, wallType, weight, massCentre, size } = building.storeys[storey];
  const own = ({ storeys }: Building): Storey[] => [storeys[storey]];
  const { slabs, underlay } = planOf(building, storey);
  const shared = storeysSharing(building, storey).length > 1;
  const overridden = [weight, massCentre, size].some((value) => value !== undefined);
  const actions = (
    <Menu
      align="end"
      trigger={<IconButton icon={Ellipsis} label="Storey actions" />}
      items={storeyActions(building, storey)}
    />
  );
  return (
    <Frame title={all ? "All storeys" : `Storey ${name}`} depth={1} aside={actions}>
      <Block>
        <Form fields={storeyFields} targets={all ? ({ storeys }) => storeys : own} />
        {building.storeys.length > 1 && <Checkbox label="Edit all storeys at once" checked={all} onChange={setAll} />}
      </Block>
      <Section title="Plan">
        <Form fields={planFields} targets={own} />
        {shared && (
          <p className="muted small">Shared by {planUsers(building, plan)}: drawing on one changes them all.</p>
        )}
        {(shared || slabs) && (
          <div className="row wrapping">
            {shared && (
              <Button icon={Unlink2} onClick={() => edit("Detach plan", (draft) => detachPlan(draft, storey))}>
                Detach plan
              </Button>
            )}
            {slabs && (
              <Button onClick={() => edit("Reset slabs", (draft) => delete planOf(draft, storey).slabs)}>
                Reset slabs to rooms
              </Button>
            )}
          </div>
        )}
      </Section>
      <WallTypeSection name={wallType} />
      {underlay && (
        <Section title="Drawing to trace" summary={underlay.name} folded>
          <Form fields={underlayFields} targets={(within) => [planOf(within, storey)]} />
          <div className="row">
            <Button onClick={() => edit("Remove drawing", (draft) => delete planOf(draft, storey).underlay)}>
              Remove its {counted(underlay.lines.length, "line")}
            </Button>
          </div>
        </Section>
      )}
      <Contents storey={storey} />
      <Details storey={storey} />
      <StoreyMembers storey={storey} />
      <Section title="Overrides for hand checks" summary={overridden && "In use"} folded={!overridden}>
        <Form fields={overrideFields} targets={own} />
      </Section>
    </Frame>
  );
}
