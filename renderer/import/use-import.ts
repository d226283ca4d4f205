import { useEffect, useMemo, useState } from "react";
import type { Progress } from "../../engine/index.ts";
import type { ImportFile, ImportOptions } from "../../exchange/import-options.ts";
import { messageOf } from "../../host/contract.ts";
import type { ImportAnswer } from "../jobs/import.ts";
import { runJob } from "../worker/jobs.ts";

export interface ImportState extends ImportAnswer {
  /** The answer is for earlier options, or there is none yet. */
  busy: boolean;
  progress?: Progress;
}

/** Imports the file again whenever the options change. The last answer stays until the next one comes. */
export function useImport(file: ImportFile, options: ImportOptions): ImportState {
  const source = useMemo(() => ({ key: crypto.randomUUID(), file }), [file]);
  const [done, setDone] = useState<{ source: typeof source; options: ImportOptions; answer: ImportAnswer }>();
  const [progress, setProgress] = useState<Progress>();

  useEffect(() => {
    const stop = new AbortController();
    const finish = (answer: ImportAnswer): void => {
      if (stop.signal.aborted) return;
      // The same lines are kept, so that they are not drawn afresh.
      setDone((before) => ({
        source,
        options,
        answer: { ...answer, layers: (before?.source === source && before.answer.layers) || answer.layers },
      }));
    };
    runJob(
      "import",
      { ...source, options: { ...options, guessUnits: true } },
      { signal: stop.signal, onProgress: setProgress },
    ).then(finish, (error) => finish({ refusal: [`The import broke down: ${messageOf(error)}`] }));
    return () => stop.abort();
  }, [source, options]);

  return { ...done?.answer, busy: done?.source !== source || done.options !== options, progress };
}
