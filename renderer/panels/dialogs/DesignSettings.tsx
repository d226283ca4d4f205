import type { ReactElement } from "react";
import { counted, usualBarDiameters } from "../../../engine/internal.ts";
import { edit, useDocument } from "../../state/document.ts";
import { Checkbox } from "../../ui/Checkbox.tsx";
import { FieldRow } from "../../ui/FieldRow.tsx";
import { setKey } from "../../ui/fields.ts";
import { Form } from "../../ui/Form.tsx";
import { Section } from "../../ui/Section.tsx";
import { wholeBuilding } from "../forms/building.ts";
import { designFields } from "../forms/design.ts";
import { rateFields } from "../forms/handover.ts";

function BarsInStock(): ReactElement {
  const stock = useDocument(({ building }) => building.design?.barDiameters ?? usualBarDiameters);
  const sizes = [...new Set([...usualBarDiameters, ...stock])].sort((a, b) => a - b);
  function change(size: number, held: boolean): void {
    const kept = sizes.filter((other) => (other === size ? held : stock.includes(other)));
    edit("Change bars in stock", (draft) => setKey(draft, "design.barDiameters", kept));
  }
  return (
    <FieldRow label="Bars in stock (mm)">
      <div className="row wrapping" role="group" aria-label="Bars in stock (mm)">
        {sizes.map((size) => (
          <Checkbox
            key={size}
            label={size}
            checked={stock.includes(size)}
            disabled={stock.every((other) => other === size)}
            onChange={(held) => change(size, held)}
          />
        ))}
      </div>
    </FieldRow>
  );
}

function LockedWalls(): ReactElement {
  const plans = Object.entries(useDocument(({ building }) => building.plans));
  const locked = plans.flatMap(([, { walls }]) => walls.filter((wall) => wall.locked)).length;
  const lock = (plan: string, index: number, on: boolean): void =>
    edit(on ? "Lock wall" : "Unlock wall", ({ plans }) => setKey(plans[plan].walls[index], "locked", on || undefined));
  return (
    <Section title="Locked walls" summary={locked > 0 ? counted(locked, "wall") : "None"} folded>
      <p className="muted small">A locked wall keeps the details that it has.</p>
      {plans.map(([name, { walls }]) => (
        <div key={name} role="group" aria-label={`Plan ${name}`}>
          {plans.length > 1 && <h4>{name}</h4>}
          <div className="ticks">
            {walls.map(
              ({ id, loadBearing, locked = false }, i) =>
                loadBearing && <Checkbox key={id} label={id} checked={locked} onChange={(on) => lock(name, i, on)} />,
            )}
          </div>
        </div>
      ))}
    </Section>
  );
}

export function DesignSettings(): ReactElement {
  const own = useDocument(({ building }) => building.rates !== undefined);
  return (
    <>
      <div className="form">
        <Form fields={designFields} targets={wholeBuilding} />
        <BarsInStock />
      </div>
      <div className="framed">
        <Section title="Rates" summary={own ? "Your own" : "Round figures"} folded>
          <Form fields={rateFields} targets={wholeBuilding} />
        </Section>
        <LockedWalls />
      </div>
    </>
  );
}
