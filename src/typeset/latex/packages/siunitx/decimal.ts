/** A number without its sign, as the digits that were written. They are never a float, which would round them. */
export interface Decimal {
  integer: string;
  fraction: string;
}

/** Reads `12.5` or `12,5`. */
export function decimal(written: string): Decimal {
  const [integer = '', fraction = ''] = written.split(/[.,]/);
  return { integer: integer.replace(/^0+/, '') || '0', fraction };
}

export const isZero = ({ integer, fraction }: Decimal): boolean => !/[1-9]/.test(integer + fraction);

/** The power of ten of the first digit that is not zero. */
export function magnitude(number: Decimal): number {
  const first = (number.integer + number.fraction).search(/[1-9]/);
  return first < 0 ? 0 : number.integer.length - 1 - first;
}

/** The number times ten to this power. */
export function shifted({ integer, fraction }: Decimal, power: number): Decimal {
  const point = integer.length + power;
  const digits = '0'.repeat(Math.max(0, -point)) + (integer + fraction).padEnd(point, '0');
  return decimal(`${digits.slice(0, Math.max(0, point))}.${digits.slice(Math.max(0, point))}`);
}

/** Rounded to so many places after the point, which may be negative. A number with fewer places stays as it is. */
export function rounded(number: Decimal, places: number, halvesGoToEven: boolean): Decimal {
  if (number.fraction.length <= places) return number;
  const { integer, fraction } = shifted(number, places);
  const staysEven = halvesGoToEven && /^50*$/.test(fraction) && /[02468]$/.test(integer);
  const goesUp = /^[5-9]/.test(fraction) && !staysEven;
  return shifted(decimal(String(BigInt(integer) + BigInt(goesUp))), -places);
}

export function padded({ integer, fraction }: Decimal, places: number): Decimal {
  return { integer, fraction: fraction.padEnd(places, '0') };
}
