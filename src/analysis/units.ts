import { decimalPlaces, POWERS_OF_TEN } from "../solver/decimal";

/** Long numbers, which use all their digits as 1/3 or a distance does, agree to about 13 of them. */
const TIE = 2 ** -44;
/** Below this, a product of doubles rounds to the right whole number. */
const ROUNDS_SAFELY = 1e14;

/** The least difference that counts among long numbers of this size. */
export function noiseAt(size: number): number {
  return size * TIE;
}

/** Costs as whole BigInt numbers of one small unit, so that 0.1 and 1e32 add up without loss. */
export class CostUnits {
  /** Sums that differ by no more than this are equal. It is 0 unless some cost is long. */
  readonly noise: bigint;
  /** What a solver working in doubles may have overlooked. */
  readonly rounding: bigint;
  private readonly places: number;

  constructor(costs: Iterable<number>) {
    let places = 0;
    let longest = 0;
    let largestFraction = 0;
    for (const cost of costs) {
      if (Number.isInteger(cost)) continue;
      largestFraction = Math.max(largestFraction, Math.abs(cost));
      const own = decimalPlaces(cost);
      if (own === Infinity) longest = Math.max(longest, Math.abs(cost));
      else places = Math.max(places, own);
    }
    this.places = longest > 0 ? Math.max(places, 17 - Math.floor(Math.log10(longest))) : places;
    this.noise = this.exact(noiseAt(longest));
    this.rounding = this.exact(noiseAt(largestFraction));
  }

  exact(value: number): bigint {
    const scaled = value * POWERS_OF_TEN[this.places];
    if (Math.abs(scaled) < ROUNDS_SAFELY) return BigInt(Math.round(scaled));
    const own = decimalPlaces(value);
    const decimal = own > 0 && own < Infinity ? value.toFixed(own) : value.toExponential();
    const [digits, exponent = 0] = decimal.split("e");
    const [whole, fraction = ""] = digits.split(".");
    const shift = this.places + Number(exponent) - fraction.length;
    const power = 10n ** BigInt(Math.abs(shift));
    return shift < 0 ? BigInt(whole + fraction) / power : BigInt(whole + fraction) * power;
  }

  /** The nearest double. */
  number(units: bigint): number {
    const whole = Number(units);
    const short = Number.isSafeInteger(whole) && this.places < POWERS_OF_TEN.length;
    return short ? whole / POWERS_OF_TEN[this.places] : Number(`${units}e-${this.places}`);
  }

  same(first: bigint, second: bigint): boolean {
    return first - second <= this.noise && second - first <= this.noise;
  }
}

const EXACT_IN_A_SUM = 2 ** 52;
const LAST_DIGITS = 2 ** -50;

/** A double that is surely no more than `units`, and stays so when added to another. */
export function atMost(units: bigint): number {
  const rough = Math.min(Number(units), Number.MAX_VALUE / 2);
  return Math.abs(rough) < EXACT_IN_A_SUM ? rough : rough - Math.abs(rough) * LAST_DIGITS;
}

/** A double that is surely no less than `units`. */
export function atLeast(units: bigint): number {
  const rough = Math.max(Number(units), -Number.MAX_VALUE / 2);
  return Math.abs(rough) < EXACT_IN_A_SUM ? rough : rough + Math.abs(rough) * LAST_DIGITS;
}
