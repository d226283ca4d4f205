import { Session } from "node:inspector/promises";

/** The median of `runs` calls, in ms of wall time, after `warmUps` that are not counted. */
export function medianTime(work: () => unknown, warmUps: number, runs: number): number {
  for (let i = 0; i < warmUps; i++) work();
  const times = Array.from({ length: runs }, () => {
    const started = performance.now();
    work();
    return performance.now() - started;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

/**
 * The share of the time that each stage takes, by sampling the call stack, so that the engine needs no clocks.
 * @param stages For each stage, the functions that belong to it. The outermost on the stack decides.
 */
export async function sharesByStage(
  work: () => unknown,
  runs: number,
  stages: Record<string, string[]>,
): Promise<Map<string, number>> {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.setSamplingInterval", { interval: 250 });
  await session.post("Profiler.start");
  for (let i = 0; i < runs; i++) work();
  const { nodes } = (await session.post("Profiler.stop")).profile;
  session.disconnect();

  const stageOf = new Map(Object.entries(stages).flatMap(([stage, names]) => names.map((name) => [name, stage])));
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const samples = new Map([...Object.keys(stages), "Other"].map((stage) => [stage, 0]));
  let total = 0;
  const visit = (id: number, outer?: string): void => {
    const { callFrame, hitCount = 0, children = [] } = byId.get(id)!;
    if (callFrame.url.startsWith("node:inspector")) return;
    // The bundler tells functions of one name apart by a suffix.
    const stage = outer ?? stageOf.get(callFrame.functionName.replace(/\$\d+$/, ""));
    samples.set(stage ?? "Other", samples.get(stage ?? "Other")! + hitCount);
    total += hitCount;
    for (const child of children) visit(child, stage);
  };
  visit(nodes[0].id);
  return new Map([...samples].map(([stage, count]) => [stage, count / total]));
}
