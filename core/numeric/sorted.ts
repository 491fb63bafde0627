/** The number of the last of some rising values that is not above `value`, from `low` up to before `high`; else `low`. */
export function lastUpTo(values: ArrayLike<number>, value: number, low = 0, high = values.length): number {
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}
