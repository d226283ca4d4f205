import * as z from "zod";
import { squeezed } from "../fields.ts";
import { elasticTypeSchema } from "./elastic.ts";
import { gfrgTypeSchema } from "./gfrg.ts";
import { infillTypeSchema } from "./infill.ts";
import { masonryTypeSchema } from "./masonry.ts";
import { precastTypeSchema } from "./precast.ts";

const spelled = (typed: string): string => squeezed(typed).replace(/^gfrg(?=infill$)|^reinforced(?=masonry$)/, "");

function withSystem(value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const system = "system" in value && value.system !== undefined ? value.system : "gfrg";
  return { ...value, system: typeof system === "string" ? spelled(system) : system };
}

export const wallTypeSchema = z.preprocess(
  withSystem,
  z.discriminatedUnion("system", [
    gfrgTypeSchema,
    masonryTypeSchema,
    precastTypeSchema,
    infillTypeSchema,
    elasticTypeSchema,
  ]),
);

export type WallType = z.output<typeof wallTypeSchema>;
