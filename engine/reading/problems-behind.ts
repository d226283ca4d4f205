// What else is wrong with a file once its bad keys are set aside, so that all errors come at once.
import type * as z from "zod";
import { layOutBuilding } from "../layout/lay-out.ts";
import type { Problem } from "../model/problems.ts";
import { referenceProblems } from "../model/references.ts";
import { isObject, itemNames, valueAt } from "../model/schema-problems.ts";
import { buildingSchema, formatVersion } from "../model/schema.ts";

type File = Record<PropertyKey, unknown>;

/** Taking a key out can leave its owner incomplete, which the next round takes out in turn. */
const rounds = 4;
/** m. No opening is too tall for it. */
const tallestStorey = 20;

/** Returns whether whole items, such as walls, had to go. */
function setAside(file: File, issues: readonly z.core.$ZodIssue[]): boolean {
  const spoilt = new Map<unknown[], Set<PropertyKey>>();
  const faults = issues.map((issue) => ({ issue, missing: valueAt(file, issue.path) === undefined }));
  for (const { issue, missing } of faults) {
    const { path } = issue;
    const [owner, key] = [valueAt(file, path.slice(0, -1)), path[path.length - 1]];
    const item = path.findLastIndex((index, i) => typeof index === "number" && itemNames.has(String(path[i - 1])));
    const list = valueAt(file, path.slice(0, item));
    if (issue.code === "unrecognized_keys") {
      const holder = valueAt(file, path);
      if (isObject(holder)) for (const unknown of issue.keys) delete holder[unknown];
    } else if (path[0] === "wallTypes" && path.length > 1) (file.wallTypes as File)[path[1]] = {};
    else if (!isObject(owner)) continue;
    else if (path[0] === "storeys" && path.length === 3 && key === "height") owner.height = tallestStorey;
    else if (!missing && !Array.isArray(owner) && path.length > (path[0] === "plans" ? 2 : 0)) delete owner[key];
    else if (Array.isArray(list)) spoilt.set(list, (spoilt.get(list) ?? new Set()).add(path[item]));
    else delete file[path[0]];
  }
  for (const [list, indices] of spoilt) {
    const kept = list.filter((_, index) => !indices.has(index));
    list.length = 0;
    for (const entry of kept) list.push(entry);
  }
  return spoilt.size > 0;
}

export function problemsBehind(file: object): Problem[] {
  // These keys have no bearing on names or geometry.
  const rest: File = {
    ...structuredClone(file),
    format: "pierwise",
    version: formatVersion,
    site: { zone: "II", soil: "I" },
  };
  let thinned = false;
  for (let round = 0; round < rounds; round++) {
    const { data: building, error } = buildingSchema.safeParse(rest);
    if (building) {
      const problems = [...referenceProblems(building), ...layOutBuilding(building).problems];
      // What stands on a wall that was set aside, or refers to it, is not at fault.
      return problems.filter(({ storey, cause }) => !thinned || (storey === undefined && cause !== "unknown-wall"));
    }
    thinned = setAside(rest, error.issues) || thinned;
  }
  return [];
}
