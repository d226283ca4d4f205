// The middle pane of the window: the drawing, its tools and its legend.
import { useEffect, useRef, useState, type ReactElement } from "react";
import { useView } from "../state/view.ts";
import { useTools } from "../tools/session.ts";
import { Empty } from "../ui/Empty.tsx";
import { listenToKeys } from "./keys.ts";
import { Legend } from "./Legend.tsx";
import { Caption, Notes } from "./Notes.tsx";
import { OrbitCamera } from "./orbit-camera.ts";
import { PlanCamera } from "./plan-camera.ts";
import { Entry, StatusBar } from "./StatusBar.tsx";
import { Studio } from "./studio.ts";
import { ToolBar } from "./ToolBar.tsx";
import { ViewBar } from "./ViewBar.tsx";
import "./viewport.css";

function hasWebGl(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
}

/** A hidden pane keeps its camera. */
function PaneView({ studio, flat, shown }: { studio: Studio; flat: boolean; shown: boolean }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const cursor = useTools((state) => state.display.cursor ?? "crosshair");
  useEffect(
    () => (element.current ? studio.open(element.current, flat ? new PlanCamera() : new OrbitCamera()) : undefined),
    [studio, flat],
  );
  return (
    <div className="pane-frame" hidden={!shown}>
      <div
        ref={element}
        className="sheet"
        style={{ cursor }}
        role="application"
        aria-label={flat ? "Plan" : "3D view"}
        tabIndex={0}
      />
      <Caption flat={flat} />
    </div>
  );
}

function Drawing(): ReactElement {
  const [studio] = useState(() => new Studio());
  const cameras = useView((state) => state.cameras);
  useEffect(() => studio.start(), [studio]);
  useEffect(() => listenToKeys(studio), [studio]);
  const focus = (): void => studio.active?.element.focus();
  return (
    <div className="viewport">
      <div className="viewport-bar">
        <ToolBar onChosen={focus} />
        <ViewBar onFit={() => studio.fit()} />
      </div>
      <div className="sheets">
        <PaneView studio={studio} flat shown={cameras !== "3d"} />
        <PaneView studio={studio} flat={false} shown={cameras !== "plan"} />
        <div className="sheet-foot">
          <Entry onClose={focus} />
          <Notes onShow={(points) => studio.closeIn(points)} onMended={focus} />
          <Legend />
        </div>
      </div>
      <StatusBar />
    </div>
  );
}

export function Viewport(): ReactElement {
  const [possible] = useState(hasWebGl);
  if (possible) return <Drawing />;
  return (
    <div className="viewport" role="status">
      <Empty
        title="The building cannot be drawn without WebGL"
        text="WebGL 2 is turned off or missing on this computer. The tables, checks and reports all still work. Turning on graphics acceleration, or a newer graphics driver, usually brings it back."
      />
    </div>
  );
}
