export const LIMITS = {
  digits: 1_000_000,
  characters: 3_000_000,
  precision: 100_000,
  bracketDepth: 1_000,
  floatExponent: 999_999_999,
  multiplications: 1_000_000,
  cellOperations: 1e10,
  steps: 2_000_000,
} as const;
