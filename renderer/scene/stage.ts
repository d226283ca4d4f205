// The one three.js scene. Both cameras look at it; each arranges it just before it is drawn.
import { BufferGeometry, Group, LineBasicMaterial, LineSegments, Scene } from "three";
import type { FloorMovement, Point } from "../../engine/index.ts";
import { type MemberSolid, minus } from "../../engine/internal.ts";
import { planOf } from "../editing/places.ts";
import type { Segment } from "../editing/segments.ts";
import type { Colouring } from "./colouring.ts";
import { ContourMesh } from "./contour-mesh.ts";
import { storeysShown, type Frame } from "./frame.ts";
import type { CameraController } from "./camera.ts";
import { MemberMesh } from "./member-mesh.ts";
import { membersShown } from "./members.ts";
import { memoised } from "./memo.ts";
import { flatSlabs, type SceneModel, type SceneStorey } from "./model.ts";
import { leastWallWidth } from "./painter.ts";
import type { Palette } from "./palette.ts";
import { replacePositions, SlabMesh } from "./slab-mesh.ts";
import {
  sharedUniforms,
  solidMaterial,
  storeyUniforms,
  type SharedUniforms,
  type StoreyUniforms,
} from "./solid-material.ts";
import { SolidMesh } from "./solid-mesh.ts";
import { solidsOf } from "./solids.ts";
import { underlayOf } from "./underlay.ts";

const still: FloorMovement = [0, 0, 0];

class StoreyStage {
  readonly group = new Group();
  private readonly uniforms: StoreyUniforms;
  private readonly cut: SolidMesh;
  private readonly beyond: SolidMesh;
  private readonly contours: ContourMesh;
  private readonly slabs = new SlabMesh();
  private readonly members = new MemberMesh();

  constructor(shared: SharedUniforms) {
    this.uniforms = storeyUniforms(shared);
    const material = solidMaterial(this.uniforms);
    [this.cut, this.beyond] = [new SolidMesh(material), new SolidMesh(material)];
    this.contours = new ContourMesh(this.uniforms);
    this.group.add(
      this.cut.mesh,
      this.beyond.mesh,
      this.contours.faces,
      this.contours.feet,
      this.slabs.group,
      this.members.group,
    );
  }

  private readonly buildMembers = memoised(this.members.show.bind(this.members));

  /** None hides them, and keeps them for the other camera. */
  showMembers(solids: readonly MemberSolid[] | undefined, origin: Point, palette: Palette): void {
    this.members.group.visible = solids !== undefined;
    if (solids) this.buildMembers(solids, origin, palette);
  }

  readonly show = memoised((model: SceneModel, storey: SceneStorey, colouring: Colouring, palette: Palette): void => {
    const { origin } = model.layout;
    const { cut, beyond } = solidsOf(model, storey, colouring, palette);
    this.cut.show(cut, origin);
    this.beyond.show(beyond, origin);
    this.contours.show(colouring.contours, storey, origin);
    this.slabs.show(flatSlabs(storey), origin, palette);
    this.uniforms.frame.value.set(...minus(model.result?.origin ?? origin, origin), storey.foot, storey.top);
  });

  arrange(flat: boolean, topmost: boolean, foot: FloorMovement, top: FloorMovement, swing: number): void {
    this.beyond.mesh.visible = this.contours.faces.visible = !flat;
    this.contours.feet.visible = flat;
    this.slabs.setOpacity(!topmost ? 1 : flat ? 0.6 : 0.3);
    this.uniforms.footMovement.value.set(...(flat ? top : foot)).multiplyScalar(swing);
    const { x, y, z: turn } = this.uniforms.topMovement.value.set(...top).multiplyScalar(swing);
    const { x: pivotX, y: pivotY, z: footLevel, w: topLevel } = this.uniforms.frame.value;
    // The same small rotation as the walls'. In plan the slab is put under the walls, so that it does not veil them.
    const level = flat ? footLevel : topLevel;
    this.slabs.group.matrix.set(
      1,
      -turn,
      0,
      x + turn * pivotY,
      turn,
      1,
      0,
      y - turn * pivotX,
      0,
      0,
      1,
      level,
      0,
      0,
      0,
      1,
    );
    this.slabs.group.matrixWorldNeedsUpdate = true;
  }
}

export class Stage {
  readonly scene = new Scene();
  private readonly building = new Group();
  private readonly storeys: StoreyStage[] = [];
  private readonly shared = sharedUniforms();
  private readonly underlay = new LineSegments(
    new BufferGeometry(),
    new LineBasicMaterial({ transparent: true, opacity: 0.7 }),
  );

  constructor() {
    this.scene.add(this.building, this.underlay);
  }

  private readonly showUnderlay = memoised((lines: readonly Segment[]): void => {
    const origin: Point = lines.at(0)?.from ?? [0, 0];
    replacePositions(
      this.underlay,
      lines.flatMap(({ from, to }) => [...minus(from, origin), 0, ...minus(to, origin), 0]),
    );
    this.underlay.position.set(...origin, 0);
  });

  /** `swing` scales the motion on show, from −1 to 1. `fade` drains the colours of results that are out of date. */
  arrange(frame: Frame, camera: CameraController, swing: number, fade: number): void {
    const { model, colouring, palette, motion } = frame;
    const shown = storeysShown(frame, camera.flat);
    while (this.storeys.length < model.storeys.length) {
      const storey = new StoreyStage(this.shared);
      // Seen from above, upper storeys hide lower ones, whose hidden faces then cost nothing to shade.
      storey.group.renderOrder = -this.storeys.length;
      this.storeys.push(storey);
      this.building.add(storey.group);
    }
    for (const { group } of this.storeys) group.visible = false;
    for (const storey of shown) {
      const stage = this.storeys[storey.index];
      const [foot, top] = [storey.index - 1, storey.index].map((floor) => motion?.movements[floor] ?? still);
      stage.group.visible = true;
      stage.show(model, storey, colouring, palette);
      const members = camera.flat || motion ? undefined : membersShown(model, storey, frame.layers.members);
      stage.showMembers(members, model.layout.origin, palette);
      stage.arrange(camera.flat, storey === shown.at(-1), foot, top, swing);
    }
    this.building.position.set(...model.layout.origin, 0);
    this.shared.fade.value = fade;
    this.shared.leastThickness.value = camera.flat ? leastWallWidth * camera.pixelAt([0, 0, 0]) : 0;
    this.shared.screen.value.set(devicePixelRatio, camera.flat ? 0.5 : 0.32);

    this.showUnderlay(underlayOf(planOf(model.building, frame.storey)));
    this.underlay.visible = frame.layers.underlay;
    this.underlay.position.z = (model.storeys.at(frame.storey)?.foot ?? 0) + 0.01;
    this.underlay.material.color.set(palette.underlay);
  }
}
