// The work of `pierwise import`, loaded only when it is run.
import { oneLine } from "../documents/figures.ts";
import { writeBuilding } from "../engine/index.ts";
import { type Box, counted, figure, listed, refuse } from "../engine/internal.ts";
import { importBuilding } from "../exchange/import-building.ts";
import { importLimits } from "../exchange/import-limits.ts";
import { lengthUnits, type Imported, type ImportOptions } from "../exchange/import-options.ts";
import { contentsText, sizeText } from "../exchange/import-wording.ts";
import { scheduleTemplate } from "../exchange/schedule/template.ts";
import { readBox, readQuantity } from "../exchange/typed-quantity.ts";
import { readInput, writeWhole } from "../host/files.ts";
import { about } from "./building.ts";
import { refuseMisnamedBuilding } from "./results.ts";

type Typed = "out" | "layers" | "openingLayers" | "units" | "box" | "sheet" | "storeys" | "height" | "zone" | "soil";
export type ImportFlags = Partial<Record<Typed, string> & Record<"square" | "template" | "json", boolean>>;

function quantityOf(flag: string, typed: string | undefined, unit = ""): number | undefined {
  if (typed === undefined) return undefined;
  const { value, error } = readQuantity(typed, unit);
  return value ?? refuse(`${flag}: ${error}`);
}

const boxFrom = (typed: string): Box =>
  readBox(typed) ?? refuse(`--box needs two opposite corners, as x1,y1,x2,y2, not "${typed}"`);

const namesIn = (typed: string | undefined): string[] | undefined => typed?.split(",").filter((name) => name.trim());

function optionsOf({ units, square, sheet, zone, soil, ...flags }: ImportFlags): ImportOptions {
  return {
    units,
    square,
    sheet,
    zone,
    soil,
    layers: namesIn(flags.layers),
    openingLayers: namesIn(flags.openingLayers),
    box: flags.box === undefined ? undefined : boxFrom(flags.box),
    storeys: quantityOf("--storeys", flags.storeys),
    height: quantityOf("--height", flags.height, "m"),
  };
}

function summaryOf(imported: Imported, flags: ImportFlags): string[] {
  const { building, units, drawing, notes, problems } = imported;
  const layers = (use: string): string =>
    listed(drawing?.layers.filter((layer) => layer.use === use).map(({ name }) => `"${name}"`) ?? [], 12) || "none";
  const { zone, soil } = building.site;
  const assumed = [!flags.zone && `zone ${zone} (--zone)`, !flags.soil && `soil ${soil} (--soil)`].filter(
    (text) => text !== false,
  );
  const heights = [...new Set(building.storeys.map(({ height }) => figure(height)))];
  return [
    `Units: ${lengthUnits[units.unit].name} (${units.unit}). ${units.reason}`,
    ...(drawing ? [`Wall layers: ${layers("walls")}`, `Opening layers: ${layers("openings")}`] : []),
    `Size: ${sizeText(imported)}`,
    `Found: ${contentsText(imported)}`,
    `Building: ${counted(building.storeys.length, "storey")} of ${listed(heights)} m, in GFRG`,
    ...(assumed.length > 0 ? [`Assumed: ${listed(assumed)}`] : []),
    ...notes.map(({ severity, message }) => `${severity === "warning" ? "Warning" : "Note"}: ${message}`),
    ...problems.slice(0, 50).map(({ message }) => `To mend before analysis: ${message}`),
  ];
}

export function importFile(file: string, out: string, flags: ImportFlags): void {
  refuseMisnamedBuilding(out);
  const options = optionsOf(flags);
  const bytes = readInput(file, importLimits.drawingBytes);
  const imported = about(file, () => importBuilding({ name: file, bytes }, options));
  const { building, ...summary } = imported;
  writeWhole(out, writeBuilding(building));
  if (flags.json) console.log(JSON.stringify(summary));
  else console.log([...summaryOf(imported, flags), `Wrote ${out}`].map(oneLine).join("\n"));
}

export function writeTemplate(out: string | undefined): void {
  if (out === undefined) return void process.stdout.write(scheduleTemplate);
  if (!/\.(?:csv|txt)$/i.test(out))
    refuse(`The template is CSV, which any spreadsheet opens: name it .csv, not ${out}`);
  writeWhole(out, scheduleTemplate);
  console.log(`Wrote ${out}`);
}
