// A building file on disk, as both hosts open and save it.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname } from "node:path";
import { refuse } from "../engine/internal.ts";
import { changedElsewhere, type FileLink, type OpenedFile, type SavedFile } from "./contract.ts";
import { readInput, writeWhole } from "./files.ts";

const versionOf = (contents: Uint8Array | string): string => createHash("sha256").update(contents).digest("hex");

export const linkTo = (path: string): FileLink => ({ id: path, name: basename(path), folder: dirname(path) });

export function openBuildingFile(path: string): Required<OpenedFile> {
  const bytes = readInput(path);
  return { name: basename(path), bytes, link: { ...linkTo(path), version: versionOf(bytes) } };
}

/** @param version What the file held when it was last read or written. If it now holds anything else, it is left. */
export function saveBuildingFile(path: string, contents: Uint8Array | string, version?: string): Required<SavedFile> {
  if (version && existsSync(path) && versionOf(readInput(path)) !== version) refuse(changedElsewhere(basename(path)));
  writeWhole(path, contents);
  return { name: basename(path), link: { ...linkTo(path), version: versionOf(contents) } };
}
