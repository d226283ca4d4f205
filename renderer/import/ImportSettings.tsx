import { useState, type ReactElement } from "react";
import { limits } from "../../engine/index.ts";
import { type Box, capitalised, figure, soils, zones } from "../../engine/internal.ts";
import { lengthUnitNames, lengthUnits, type Imported, type ImportOptions } from "../../exchange/import-options.ts";
import { boxText } from "../../exchange/import-wording.ts";
import { useQuantities } from "../state/quantities.ts";
import { Checkbox } from "../ui/Checkbox.tsx";
import { FieldRow } from "../ui/FieldRow.tsx";
import { QuantityField } from "../ui/QuantityField.tsx";
import { Select } from "../ui/Select.tsx";
import { Callout } from "../ui/Status.tsx";
import { TextField } from "../ui/TextField.tsx";

interface Props {
  imported?: Imported;
  isDrawing: boolean;
  options: ImportOptions;
  onChange: (changes: ImportOptions) => void;
}

const plainOptions = (values: readonly string[]): { value: string; label: string }[] =>
  values.map((value) => ({ value, label: value }));
const unitOptions = lengthUnitNames.map((unit) => ({
  value: unit as string,
  label: capitalised(lengthUnits[unit].name),
}));

export function ImportSettings({ imported, isDrawing, options, onChange }: Props): ReactElement {
  const { units, drawing, sheets = [], building } = imported ?? {};
  // Once one plan is boxed the others are no longer found, so the sheet's list is kept.
  const [plans, setPlans] = useState<Box[]>([]);
  if (drawing && !options.box && drawing.plans !== plans) setPlans(drawing.plans);
  const { reader } = useQuantities();
  const inDoubt = units !== undefined && units.rivals.length > 0;

  function commitBox(typed: string): string | undefined {
    const box = reader?.readBox(typed);
    if (!box && typed.trim() !== "") return "Type two opposite corners, as x1, y1, x2, y2";
    onChange({ box });
  }

  function commitStoreys(storeys: number): string | undefined {
    if (!Number.isInteger(storeys) || storeys < 1 || storeys > limits.storeys)
      return `It must be a whole number from 1 to ${limits.storeys}`;
    onChange({ storeys });
  }

  return (
    <div className="form">
      {sheets.length > 1 && (
        <FieldRow label="Sheet">
          <Select
            label="Sheet"
            value={options.sheet ?? sheets[0]}
            options={plainOptions(sheets.toSorted())}
            onChange={(sheet) => onChange({ sheet })}
          />
        </FieldRow>
      )}
      <FieldRow label="Units">
        <Select
          label="Units"
          placeholder="Choose"
          value={options.units ?? (inDoubt ? undefined : units?.unit)}
          options={unitOptions}
          onChange={(unit) => onChange({ units: unit })}
        />
      </FieldRow>
      {inDoubt ? (
        <Callout status="warning">{units.reason}. Choose one.</Callout>
      ) : (
        units && !options.units && <p className="muted small">{units.reason}.</p>
      )}
      {plans.length > 1 && (
        <FieldRow label="Plan">
          <Select
            label="Plan"
            placeholder="As boxed"
            value={options.box ?? plans[0]}
            options={plans.map((value, i) => ({ value, label: `${i + 1} of ${plans.length}` }))}
            onChange={(box) => onChange({ box: box === plans[0] ? undefined : box })}
          />
        </FieldRow>
      )}
      {isDrawing && (
        <FieldRow
          label="Box"
          hint="Two opposite corners, in the drawing's own coordinates. The box tool on the preview draws one"
        >
          <TextField
            label="Box"
            placeholder="Whole drawing"
            value={options.box ? boxText(options.box) : ""}
            onCommit={commitBox}
          />
        </FieldRow>
      )}
      {drawing && Math.abs(drawing.skew) > 0.1 && (
        <Checkbox
          label={`Turn by ${figure(Math.abs(drawing.skew), 1)}° to run along X and Y`}
          checked={options.square ?? false}
          onChange={(square) => onChange({ square })}
        />
      )}
      <FieldRow label="Storeys">
        <QuantityField label="Storeys" value={options.storeys ?? building?.storeys.length} onCommit={commitStoreys} />
      </FieldRow>
      <FieldRow label="Storey height">
        <QuantityField
          label="Storey height"
          unit="m"
          value={options.height ?? building?.storeys[0].height}
          onCommit={(height) => (height >= 0.5 && height <= 20 ? onChange({ height }) : "It must be from 0.5 to 20 m")}
        />
      </FieldRow>
      <FieldRow label="Zone and soil">
        <div className="field-pair">
          <Select
            label="Seismic zone"
            value={options.zone ?? building?.site.zone}
            options={plainOptions(zones)}
            onChange={(zone) => onChange({ zone })}
          />
          <Select
            label="Soil"
            value={options.soil ?? building?.site.soil}
            options={plainOptions(soils)}
            onChange={(soil) => onChange({ soil })}
          />
        </div>
      </FieldRow>
    </div>
  );
}
