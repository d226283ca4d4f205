// What ties a document to the program and the building that it came from.
import { type Building, writeBuilding } from "../engine/index.ts";
import { version } from "../package.json";

export const programName = `Pierwise ${version}`;

/** The first 16 digits of the SHA-256 of the building as Pierwise saves it. */
export async function digestOf(building: Building): Promise<string> {
  const hash = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(writeBuilding(building)));
  return [...new Uint8Array(hash, 0, 8)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
