/** Asset correlation: one figure for all loans, or Basel's IRB formulas (CRE31), loan by loan. */

export const BASEL_RULES = [
  'basel-corporate',
  'basel-retail',
  'basel-mortgage',
  'basel-revolving',
] as const;
export type CorrelationRule = number | (typeof BASEL_RULES)[number];

/** `firmSales` is in millions of euros a year, or null for no small-firm adjustment. */
export function assetCorrelation(
  rule: CorrelationRule,
  pd: number,
  firmSales: number | null,
): number {
  switch (rule) {
    case 'basel-corporate':
      return fallingWithPd(0.24, 0.12, 50, pd) - smallFirmAdjustment(firmSales);
    case 'basel-retail':
      return fallingWithPd(0.16, 0.03, 35, pd);
    case 'basel-mortgage':
      return 0.15;
    case 'basel-revolving':
      return 0.04;
    default:
      return rule;
  }
}

function fallingWithPd(high: number, low: number, decay: number, pd: number): number {
  const weight = Math.expm1(-decay * pd) / Math.expm1(-decay);
  return low * weight + high * (1 - weight);
}

function smallFirmAdjustment(sales: number | null): number {
  return sales === null ? 0 : 0.04 * (1 - (Math.min(50, Math.max(5, sales)) - 5) / 45);
}
