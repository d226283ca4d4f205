// Writing for another solver, which may need an analysis of its own.
import { analyse, type AnalysisResult, type Building, type OnProgress } from "../engine/index.ts";
import { refuse } from "../engine/internal.ts";

export type Writer = (
  building: Building,
  result: AnalysisResult,
  onProgress?: OnProgress,
) => Uint8Array | Promise<Uint8Array>;

/** A solver's input is the shell model, whichever method the building asks for. */
export function solverScript(write: (building: Building, result: AnalysisResult) => string): Writer {
  return (given, result, onProgress) => {
    if (result.framed) refuse("A frame with infill has no piers, so there is no shell model to export");
    const building: Building = { ...given, analysis: { ...result.analysis, method: "shell" } };
    const solved = result.analysis.method === "shell" ? result : analyse(building, { onProgress });
    return new TextEncoder().encode(write(building, solved));
  };
}
