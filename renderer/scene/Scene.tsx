// What one pane draws with WebGL: its storeys, and the imported drawing under them.
import { useThree } from "@react-three/fiber";
import { memo, useEffect, useLayoutEffect, useState, type ReactElement } from "react";
import { useStore } from "zustand";
import { minus } from "../../engine/internal.ts";
import { planOf } from "../editing/places.ts";
import type { Segment } from "../editing/segments.ts";
import { Geometry } from "./Geometry.tsx";
import { leastWallWidth } from "./painter.ts";
import type { Pane } from "./pane.ts";
import { storeysShown } from "./scene-state.ts";
import { Storey } from "./Storey.tsx";
import { underlayOf } from "./underlay.ts";

/** ms. A result that is replaced sooner than this is not drawn as out of date, so that quick edits do not flicker. */
const grace = 150;

/** How far the colours of results drain towards grey. */
function useFade(stale: boolean): number {
  const [overdue, setOverdue] = useState(false);
  if (overdue && !stale) setOverdue(false);
  useEffect(() => {
    const timer = stale ? setTimeout(() => setOverdue(true), grace) : undefined;
    return () => clearTimeout(timer);
  }, [stale]);
  return overdue ? 0.75 : 0;
}

const Underlay = memo(function Underlay({ lines, colour }: { lines: Segment[]; colour: string }): ReactElement {
  const origin = lines[0].from;
  const position = lines.flatMap(({ from, to }) => [...minus(from, origin), 0, ...minus(to, origin), 0]);
  return (
    <lineSegments position={[...origin, 0.01]}>
      <Geometry args={[{ position }]} />
      <lineBasicMaterial color={colour} transparent opacity={0.7} />
    </lineSegments>
  );
});

export function Scene({ pane }: { pane: Pane }): ReactElement | undefined {
  const scene = useStore(pane.content, (content) => content?.scene);
  const view = useStore(pane.content, (content) => content?.view);
  const fade = useFade(Boolean(scene?.colouring.legend?.ofResults && !scene.model.upToDate));
  const set = useThree((state) => state.set);
  // The controller alone sets the camera's projection. Setting the camera also asks for a frame.
  useLayoutEffect(() => {
    if (view) set({ camera: Object.assign(view.camera.threeCamera(view.bounds), { manual: true }) });
  }, [view, set]);
  if (!scene) return undefined;

  const { model, layers, palette } = scene;
  const { flat } = pane.camera;
  const leastThickness = flat ? leastWallWidth * pane.camera.pixelAt([0, 0, 0]) : 0;
  const lines = underlayOf(planOf(model.building, scene.storey));
  return (
    <>
      <group position={[...model.layout.origin, 0]}>
        {storeysShown(scene, flat).map((storey, i, { length }) => (
          <Storey key={i} {...{ scene, storey, flat, fade, leastThickness }} topmost={i === length - 1} />
        ))}
      </group>
      <group position-z={model.storeys.at(scene.storey)?.foot ?? 0} visible={layers.underlay}>
        {lines.length > 0 && <Underlay lines={lines} colour={palette.underlay} />}
      </group>
    </>
  );
}
