import { Trash2 } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { Opening } from "../../../engine/index.ts";
import { capitalised, counted } from "../../../engine/internal.ts";
import { deleteItems, idsOf, itemKinds, type ItemKind, type Items } from "../../editing/items.ts";
import { wallOf } from "../../editing/places.ts";
import { ItemMembers } from "../../members/sections.tsx";
import { useAnalysis } from "../../state/analysis.ts";
import { edit, useDocument } from "../../state/document.ts";
import { select, type Selected } from "../../state/selection.ts";
import { IconButton } from "../../ui/Button.tsx";
import type { Field } from "../../ui/fields.ts";
import { Form, type Targets } from "../../ui/Form.tsx";
import { Section } from "../../ui/Section.tsx";
import { Callout } from "../../ui/Status.tsx";
import * as forms from "../forms/items.ts";
import { BuildingInspector } from "./BuildingInspector.tsx";
import { contentsOf, kindNames } from "./contents.ts";
import { Block, Frame } from "./Frame.tsx";
import { Outline } from "./Outline.tsx";
import { WallParts } from "../../elements/wall/WallParts.tsx";

interface Props {
  storey: number;
  selected: Selected[];
}

const fieldsOf: { [Kind in ItemKind]: (storey: number) => Field<Items[Kind]>[] } = {
  wall: forms.wallFields,
  slab: forms.slabFields,
  void: () => forms.voidFields,
  pointLoad: () => forms.pointLoadFields,
  lineLoad: () => forms.lineLoadFields,
  parapet: forms.parapetFields,
};

function targetsOf<Kind extends ItemKind>({ storey, selected }: Props, kind: Kind): Targets<Items[Kind]> {
  const ids = new Set(idsOf(selected, kind));
  return (building) => (ids.size === 0 ? [] : contentsOf(building, storey, kind).filter(({ id }) => ids.has(id)));
}

function formOf<Kind extends ItemKind>(props: Props, kind: Kind): ReactElement {
  const followName = (key: string, id: unknown): void => {
    if (key === "id") select(props.selected.map((item) => (item.kind === kind ? { kind, id: String(id) } : item)));
  };
  return <Form fields={fieldsOf[kind](props.storey)} targets={targetsOf(props, kind)} onChanged={followName} />;
}

function Problems({ storey, selected }: Props): ReactNode {
  const { name, plan } = useDocument(({ building }) => building.storeys[storey]);
  const walls = new Set([
    ...idsOf(selected, "wall"),
    ...selected.flatMap((item) => (item.kind === "opening" ? item.wall : [])),
  ]);
  const slabs = new Set(idsOf(selected, "slab"));
  const own = useAnalysis((state) => state.problems)
    .filter((problem) => (problem.storey ?? name) === name && (problem.plan ?? plan) === plan)
    .filter((problem) => problem.walls?.some((id) => walls.has(id)) || problem.slabs?.some((id) => slabs.has(id)));
  return (
    own.length > 0 && (
      <Block>
        {own.slice(0, 3).map(({ message }) => (
          <Callout key={message} status="warning">
            {message}
          </Callout>
        ))}
      </Block>
    )
  );
}

/** Walls, openings, slabs, voids, loads and parapets: one, or any mixture. */
export function ItemInspector(props: Props): ReactElement {
  const { storey, selected } = props;
  const building = useDocument((state) => state.building);
  const chosenOpenings = selected.filter((item) => item.kind === "opening");
  const openings: Targets<Opening> = (within) =>
    chosenOpenings.flatMap(({ wall, index }) => wallOf(within, storey, wall)?.openings[index] ?? []);
  const groups = [
    ...itemKinds.map((kind) => ({
      noun: kindNames[kind],
      names: targetsOf(props, kind)(building).map(({ id }) => `${capitalised(kindNames[kind])} ${id}`),
      form: formOf(props, kind),
    })),
    {
      noun: "opening",
      names: openings(building).map(({ kind }) => forms.openingNames[kind]),
      form: <Form fields={forms.openingFields(storey)} targets={openings} />,
    },
  ].filter(({ names }) => names.length > 0);
  // Undo can take away what was selected.
  if (groups.length === 0) return <BuildingInspector />;

  const names = groups.flatMap((group) => group.names);
  const title = names.length === 1 ? names[0] : counted(names.length, groups.length === 1 ? groups[0].noun : "item");
  const [wall] = names.length === 1 ? targetsOf(props, "wall")(building) : [];

  function remove(): void {
    edit("Delete", (draft) => deleteItems(draft, storey, selected));
    select([]);
  }

  return (
    <Frame
      title={title}
      wall={names.length === 1 ? chosenOpenings[0]?.wall : undefined}
      aside={<IconButton icon={Trash2} label={`Delete ${title}`} shortcut="Del" onClick={remove} />}
    >
      {groups.length === 1 ? (
        <Block>{groups[0].form}</Block>
      ) : (
        groups.map(({ noun, names, form }) => (
          <Section key={noun} title={counted(names.length, noun)}>
            {form}
          </Section>
        ))
      )}
      <Problems {...props} />
      {wall && <WallParts storey={storey} wall={wall} />}
      <ItemMembers {...props} />
      {names.length === 1 && <Outline targets={targetsOf(props, selected[0].kind === "slab" ? "slab" : "void")} />}
    </Frame>
  );
}
