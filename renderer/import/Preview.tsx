// The drawing, with what was found laid over it.
import { Maximize, SquareDashed, ZoomIn, ZoomOut } from "lucide-react";
import { useMemo, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import type { Point } from "../../engine/index.ts";
import { type Box, boxOf, centreOf, minus } from "../../engine/internal.ts";
import type { Imported, ImportNote } from "../../exchange/import-options.ts";
import type { PreviewLayer } from "../jobs/import.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { foundLines, homeOf, inDrawing, linesOfLayer, pathOf, ringOf } from "./preview-paths.ts";
import { useCamera } from "./use-camera.ts";

interface Props {
  layers?: PreviewLayer[];
  imported?: Imported;
  box?: Box;
  onBox: (box: Box | undefined) => void;
  /** To zoom to. */
  note?: ImportNote;
  pointedLayer?: string;
}

const legend = { walls: "Wall", doors: "Door", windows: "Window", doubts: "To check" };
const arrows: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export function Preview({ layers, imported, box, onBox, note, pointedLayer }: Props): ReactElement {
  const [element, setElement] = useState<SVGSVGElement | null>(null);
  const [boxing, setBoxing] = useState(false);
  const [drag, setDrag] = useState<{ from: Point; to: Point; boxes: boolean }>();
  // A drawing's view stays put while its layers and box are changed.
  const [sheet, setSheet] = useState<Box>();
  const latest = useMemo(() => homeOf(layers, imported), [layers, imported]);
  if (layers && latest && !sheet) setSheet(latest);
  const home = sheet ?? latest;
  const origin = useMemo((): Point => (home ? centreOf(home) : [0, 0]), [home]);

  const marked = imported && note?.at ? inDrawing(imported, note.at) : [];
  const camera = useCamera(
    element,
    marked.length > 0 ? boxOf(marked.flat(), 1.5 / (imported?.drawing?.frame.scale ?? 1)) : home,
    note,
  );
  const drawn = useMemo(
    () => layers?.map((layer) => ({ ...layer, path: pathOf(linesOfLayer(layer), origin) })),
    [layers, origin],
  );
  const found = useMemo(
    () => Object.entries(imported ? foundLines(imported) : {}).map(([kind, lines]) => [kind, pathOf(lines, origin)]),
    [imported, origin],
  );

  function press(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    const from = camera.pointAt(event);
    setDrag({ from, to: from, boxes: event.button === 0 && layers !== undefined && (boxing || event.shiftKey) });
  }

  function move(event: PointerEvent): void {
    if (drag?.boxes) setDrag({ ...drag, to: camera.pointAt(event) });
    else if (drag) camera.moveBy(minus(drag.from, camera.pointAt(event)));
  }

  function release(event: PointerEvent): void {
    setDrag(undefined);
    const to = camera.pointAt(event);
    if (!drag?.boxes || minus(to, drag.from).some((side) => Math.abs(side) * camera.zoom < 6)) return;
    setBoxing(false);
    onBox(boxOf([drag.from, to]));
  }

  function onKey({ key }: KeyboardEvent): void {
    if (Object.hasOwn(arrows, key))
      camera.moveBy([(60 * arrows[key][0]) / camera.zoom, (60 * arrows[key][1]) / camera.zoom]);
    if (key === "+" || key === "=" || key === "-") camera.zoomBy(key === "-" ? 1 / 1.4 : 1.4);
  }

  const [width, height] = camera.size.map((pixels) => pixels / camera.zoom);
  const view = [camera.centre[0] - origin[0] - width / 2, origin[1] - camera.centre[1] - height / 2, width, height];
  const shownBox = drag?.boxes ? boxOf([drag.from, drag.to]) : box;
  const isUsed = (name: string): boolean =>
    imported?.drawing?.layers.some((layer) => layer.name === name && layer.use) ?? false;
  return (
    <div className="import-preview">
      <svg
        ref={setElement}
        role="img"
        aria-label="Preview. The arrow keys move it, and plus and minus zoom"
        tabIndex={0}
        viewBox={view.join(" ")}
        data-boxing={boxing}
        onPointerDown={press}
        onPointerMove={move}
        onPointerUp={release}
        onPointerCancel={() => setDrag(undefined)}
        onWheel={(event) => camera.zoomBy(Math.exp(-event.deltaY / 500), camera.pointAt(event))}
        onKeyDown={onKey}
      >
        {drawn?.map(
          ({ name, hidden, path }) =>
            (!hidden || isUsed(name)) && <path key={name} className={isUsed(name) ? "layer used" : "layer"} d={path} />,
        )}
        {found.map(([kind, path]) => (
          <path key={kind} className={kind} d={path} />
        ))}
        <path className="pointed" d={drawn?.find(({ name }) => name === pointedLayer)?.path} />
        <path className="marked" d={pathOf(marked, origin)} />
        {shownBox && <path className="box" d={pathOf([ringOf(shownBox)], origin)} />}
      </svg>
      <div className="import-tools">
        {layers && (
          <Button variant="quiet" icon={SquareDashed} aria-pressed={boxing} onClick={() => setBoxing(!boxing)}>
            {boxing ? "Drag round a plan" : "Box a plan"}
          </Button>
        )}
        {box && (
          <Button variant="quiet" onClick={() => onBox(undefined)}>
            Clear box
          </Button>
        )}
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => camera.zoomBy(1.4)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => camera.zoomBy(1 / 1.4)} />
        <IconButton icon={Maximize} label="Fit" onClick={camera.goHome} />
      </div>
      <ul className="import-legend small" aria-label="Legend">
        {Object.entries(legend).map(([kind, label]) => (
          <li key={kind}>
            <svg aria-hidden viewBox="0 0 22 10">
              <path className={kind} d="M4 5H18" />
            </svg>
            {label}
          </li>
        ))}
      </ul>
    </div>
  );
}
