// Keeps the panes up to date with the stores, drawing a frame only when something has changed.
import type { Point } from "../../engine/index.ts";
import { useAnalysis } from "../state/analysis.ts";
import { useDocument } from "../state/document.ts";
import { goToStorey, useSelection } from "../state/selection.ts";
import { useView } from "../state/view.ts";
import { isDragging, isKeyboardPointing, refresh, startTools, useTools } from "../tools/session.ts";
import { workspace } from "../tools/workspace.ts";
import { currentFrame, type Frame } from "./frame.ts";
import type { CameraController } from "./camera.ts";
import { cornersOf, raised, type Mark, type Point3 } from "./marks.ts";
import { memoised } from "./memo.ts";
import { listenToPane } from "./pane-input.ts";
import { Pane } from "./pane.ts";
import { Stage } from "./stage.ts";
import { followStresses, useStresses } from "./stresses.ts";

/** ms. A result that is replaced sooner than this is not drawn as out of date, so that quick edits do not flicker. */
const grace = 150;
/** ms. Every mode swings at this pace, whatever its period. */
const swingPeriod = 1600;

/** ms. A frame that comes this late means that the graphics cannot keep up. */
const lateFrame = 45;

const pointsOf = (mark: Mark): Point3[] =>
  mark.kind === "block" ? cornersOf(mark.block) : mark.kind === "path" ? mark.points : "at" in mark ? [mark.at] : [];

/** The pane that is not in use shows the shapes of a gesture, but not its figures and handles. */
const shapesAlone = memoised((marks: readonly Mark[]) =>
  marks.filter((mark) => mark.kind === "block" || (mark.kind === "path" && !mark.dashed)),
);

/** The plan of a pass is of a storey in which it splits something. */
function goToSplits(): void {
  const { model, storey } = currentFrame();
  const splitting = model.storeys.filter(({ piers }) => piers.some(({ splitAt }) => splitAt !== undefined));
  if (splitting.length > 0 && !splitting.some(({ index }) => index === storey)) goToStorey(splitting[0].index);
}

export class Studio {
  private readonly stage = new Stage();
  private readonly panes = new Set<Pane>();
  private used?: Pane;
  private request?: number;
  private staleSince?: number;
  private revealing = false;
  /** Set for the rest of a drag once frames come late: the other pane then waits, so that the one in use stays quick. */
  private sparing = false;

  /** The pane that was last pointed at; the keys move its camera. */
  get active(): Pane | undefined {
    const { cameras } = useView.getState();
    const shown = [...this.panes].filter(({ camera }) => cameras !== (camera.flat ? "3d" : "plan"));
    return shown.find((pane) => pane === this.used) ?? shown[0];
  }

  /** Returns a function that closes the pane. */
  open(element: HTMLElement, camera: CameraController): () => void {
    const pane = new Pane(element, camera, this.invalidate);
    const listening = new AbortController();
    const sizes = new ResizeObserver(() => this.draw());
    const use = (): void => void (this.used = pane);
    listenToPane(pane, use, listening.signal);
    element.addEventListener("focus", use, listening);
    this.panes.add(pane);
    sizes.observe(element);
    return () => {
      sizes.disconnect();
      listening.abort();
      this.panes.delete(pane);
      pane.dispose();
    };
  }

  fit(): void {
    for (const pane of this.panes) pane.fit();
  }

  /** Brings places on the current storey's plan to the middle of the plan. */
  closeIn(points: readonly Point[]): void {
    const lifted = points.map((point) => raised(point, workspace().foot));
    for (const pane of this.panes) if (pane.camera.flat || useView.getState().cameras === "3d") pane.closeIn(lifted);
  }

  private readonly invalidate = (): void => {
    const asked = performance.now();
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.sparing = isDragging() && (this.sparing || performance.now() - asked > lateFrame);
      this.draw();
    });
  };

  private fadeOf({ model, colouring }: Frame, now: number): number {
    if (model.upToDate || !colouring.legend?.ofResults) this.staleSince = undefined;
    else this.staleSince ??= now;
    if (this.staleSince === undefined) return 0;
    if (now - this.staleSince >= grace) return 0.75;
    this.invalidate();
    return 0;
  }

  private draw(): void {
    const frame = currentFrame();
    const now = performance.now();
    const fade = this.fadeOf(frame, now);
    const swings = frame.motion?.swings && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const { marks, place } = useTools.getState().display;
    for (const pane of this.panes) {
      if ((this.sparing && pane !== this.active) || !pane.measure(frame)) continue;
      if (this.revealing) pane.reveal((frame.selected[frame.storey] ?? []).flatMap(pointsOf));
      if (place && pane === this.active && isKeyboardPointing())
        pane.include(raised(place, workspace().foot), frame.bounds);
      pane.draw(
        frame,
        this.stage,
        pane === this.active ? marks : shapesAlone(marks),
        swings ? Math.sin((2 * Math.PI * now) / swingPeriod) : 1,
        fade,
      );
    }
    this.revealing = false;
    if (swings) this.invalidate();
  }

  private afterEdit(): void {
    const frame = currentFrame();
    const { anchor } = useTools.getState().display;
    for (const pane of this.panes) pane.keepUp(frame, pane.camera.flat || pane === this.active);
    if (anchor) this.active?.include(raised(anchor, workspace().foot), frame.bounds);
  }

  /** Returns a function that stops. */
  start(): () => void {
    const stops = [
      startTools(),
      followStresses(),
      useStresses.subscribe(this.invalidate),
      useTools.subscribe(this.invalidate),
      useView.subscribe(({ pass }, before) => {
        if (pass !== before.pass) goToSplits();
        this.invalidate();
      }),
      useAnalysis.subscribe((now, before) => {
        if (now.analysed !== before.analysed) refresh();
        this.invalidate();
      }),
      useDocument.subscribe((now, before) => {
        if (now.generation !== before.generation) this.fit();
        // Once the tool has finished with its own edit.
        else if (now.committed !== before.committed) queueMicrotask(() => this.afterEdit());
        this.invalidate();
      }),
      useSelection.subscribe(({ reveals }, before) => {
        if (reveals !== before.reveals) {
          this.revealing = true;
          useView.setState({ cutAway: true });
        }
        this.invalidate();
      }),
    ];
    void document.fonts.ready.then(() => this.panes.forEach((pane) => pane.redraw()));
    return () => {
      for (const stop of stops) stop();
      if (this.request !== undefined) cancelAnimationFrame(this.request);
      this.request = undefined;
    };
  }
}
