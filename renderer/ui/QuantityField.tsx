import type { ReactElement } from "react";
import { figure } from "../../engine/internal.ts";
import { readQuantity, useQuantities } from "../state/quantities.ts";
import { TextField, type Commit, type TextFieldProps } from "./TextField.tsx";

interface Props extends Omit<TextFieldProps, "value" | "onCommit" | "numeric"> {
  value: number | undefined;
  onCommit: Commit<number>;
  /** Given if the field may be left empty. */
  onClear?: () => ReturnType<Commit<number>>;
}

/** A number that may be typed in any unit, in feet and inches, or as a sum. */
export function QuantityField({ value, onCommit, onClear, ...rest }: Props): ReactElement {
  // For a moment after the window opens, so that nothing is typed that could not be read.
  const { loading } = useQuantities();

  function commit(typed: string): ReturnType<Commit<number>> {
    if (onClear && typed.trim() === "") return onClear();
    const reading = readQuantity(typed, rest.unit);
    return reading.error === undefined ? onCommit(reading.value) : reading.error;
  }
  const text = value === undefined ? "" : figure(value, 4);
  return <TextField {...rest} numeric disabled={loading || rest.disabled} value={text} onCommit={commit} />;
}
