import { isObject } from "./schema-problems.ts";
import { buildingSchema, formatVersion, type Building } from "./schema.ts";

const lineWidth = 120;

function membersOf(value: object): [prefix: string, value: unknown][] {
  if (Array.isArray(value)) return value.map((item) => ["", item]);
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => [`${JSON.stringify(key)}: `, member]);
}

/** JSON with each thing that fits on one line, so that the file reads and compares well. */
function laidOut(value: unknown, indent: string, lead: number): string {
  if (!isObject(value)) return JSON.stringify(value);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const inner = `${indent}  `;
  const members = membersOf(value).map(([prefix, member]) => prefix + laidOut(member, inner, prefix.length));
  const line = members.join(", ");
  if (indent.length + lead + line.length + 3 <= lineWidth && !line.includes("\n")) return open + line + close;
  return `${open}\n${members.map((member) => inner + member).join(",\n")}\n${indent}${close}`;
}

/** The text of a building file. Reading it gives the same building back. */
export function writeBuilding(building: Building): string {
  const plans = Object.entries(building.plans).map(([name, plan]) => {
    const walls = plan.walls.map(({ loadBearing, openings, ...wall }) => ({
      ...wall,
      loadBearing: loadBearing ? undefined : false,
      openings: openings.length > 0 ? openings : undefined,
    }));
    return [name, { ...plan, walls }];
  });
  return `${laidOut({ ...building, plans: Object.fromEntries(plans) }, "", 0)}\n`;
}

/**
 * One empty storey, with the manual's detail for low-rise houses and a fully reinforced one.
 * Its dead load leaves enough for finishes over the ribs of the longest span.
 */
export function newBuilding(): Building {
  return buildingSchema.parse({
    format: "pierwise",
    version: formatVersion,
    name: "Untitled building",
    site: { zone: "III", soil: "II" },
    analysis: { loading: "auto", vertical: "auto" },
    wallTypes: {
      full: { fillEvery: 1, barsPerCavity: 2, barDiameter: 8 },
      light: { fillEvery: 4, barsPerCavity: 1, barDiameter: 10 },
    },
    plans: { typical: { walls: [] } },
    storeys: [{ name: "1", height: 3, plan: "typical", wallType: "full", loads: { dead: 4 } }],
  });
}
