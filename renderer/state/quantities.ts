// The reader of typed quantities brings mathjs with it, so it is loaded once the window is showing.
import { create } from "zustand";
import type * as Reader from "../../exchange/typed-quantity.ts";

export const useQuantities = create<{ loading: boolean; reader?: typeof Reader }>(() => ({ loading: true }));

export async function loadQuantities(): Promise<void> {
  const reader = await import("../../exchange/typed-quantity.ts").catch(() => undefined);
  useQuantities.setState({ loading: false, reader });
}

/** Without the reader, only a plain number is taken. Anything else is refused, and stays where it was typed. */
export function readQuantity(typed: string, unit?: string): Reader.Reading {
  const { loading, reader } = useQuantities.getState();
  if (reader) return reader.readQuantity(typed, unit);
  if (/^-?\d*\.?\d+$/.test(typed)) return { value: Number(typed) };
  return { error: loading ? "Units are still loading. Press Enter again" : "Units did not load. Type a plain number" };
}
