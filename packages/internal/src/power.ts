/**
 * A power of a base from 0 to 1. `Math.pow` differs between engines and square roots do not, so this multiplies the
 * repeated square roots that the binary digits of the exponent's fraction select, up to `mostDigits` of them.
 */
export function power(base: number, exponent: number, mostDigits = 30): number {
  let result = 1;
  for (; exponent >= 1; exponent--) result *= base;
  for (let digits = 0; digits < mostDigits && exponent > 0; digits++, exponent %= 1) {
    base = Math.sqrt(base);
    if ((exponent *= 2) >= 1) result *= base;
  }
  return result;
}
