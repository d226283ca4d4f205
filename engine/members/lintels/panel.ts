// The bare panel over a narrow opening: Wu and Dare's model with no concrete, and their φ.
import { fullSeat } from "../../layout/lintels.ts";
import type { BarePanel } from "../../results/members.ts";
import { ratioOf } from "../../results/working.ts";
import type { LintelActions } from "./actions.ts";

/** For one leaf H mm deep: kNm over H², and kN over H. */
export const panelStrength = { moment: 13.9e-6, shear: 0.0296 };
/** mm; the deepest tested. */
export const deepestPanel = 800;

const depthOf = (room: number): number => Math.min(1000 * room, deepestPanel);

/** kNm. `room` is the m of wall above the opening. */
export const panelMoment = (room: number, leaves: number): number => leaves * panelStrength.moment * depthOf(room) ** 2;

export function checkPanel(actions: LintelActions, room: number, leaves: number): BarePanel {
  const [moment, shear] = [actions.moment, actions.shearAt(fullSeat / 2)];
  const [momentCapacity, shearCapacity] = [panelMoment(room, leaves), leaves * panelStrength.shear * depthOf(room)];
  const ratio = Math.max(ratioOf(moment, momentCapacity), ratioOf(shear, shearCapacity));
  return { depth: depthOf(room), moment, shear, momentCapacity, shearCapacity, ratio };
}
