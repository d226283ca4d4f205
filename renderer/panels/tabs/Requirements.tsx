import type { ReactElement } from "react";
import type { AnalysisResult } from "../../../engine/index.ts";
import { listed } from "../../../engine/internal.ts";
import { edit } from "../../state/document.ts";
import { Callout } from "../../ui/Status.tsx";

/** An offer to switch on what the code asks of this building, if any of it is off. */
export function Requirements({
  result: { required, analysis, framed },
}: {
  result: AnalysisResult;
}): ReactElement | null {
  // Flexible floors have no modes: only the reference run can have the spectrum.
  const spectrum = required.spectrum && analysis.diaphragm !== "flexible" && analysis.loading !== "spectrum";
  const vertical = required.vertical && !analysis.vertical;
  if (framed || (!spectrum && !vertical)) return null;
  const missing = [...(spectrum ? ["dynamic analysis"] : []), ...(vertical ? ["vertical shaking"] : [])];
  const switchOn = (): void =>
    edit("Switch on what the code requires", (draft) => {
      // The manual's torsion rule is for static loading only.
      if (spectrum) Object.assign(draft.analysis, { loading: "auto", torsion: "all-walls" });
      if (vertical) draft.analysis.vertical = "auto";
    });
  return (
    <Callout status="warning">
      IS 1893 requires {listed(missing)} for this building.{" "}
      <button type="button" className="link" onClick={switchOn}>
        Switch {missing.length > 1 ? "both" : "it"} on
      </button>
    </Callout>
  );
}
