/** Reads a code's table along straight lines between its entries, and holds the end values beyond them. */
export function interpolate(keys: readonly number[], values: readonly number[], key: number): number {
  const after = keys.findIndex((entry) => entry >= key);
  if (after <= 0) return values[after === 0 ? 0 : values.length - 1];
  const fraction = (key - keys[after - 1]) / (keys[after] - keys[after - 1]);
  return values[after - 1] + (values[after] - values[after - 1]) * fraction;
}
