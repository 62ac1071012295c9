/** One scenario's cash flows, period by period. Amounts are in the deal's currency. */
import type { Flows } from './collateral/flows';
import type { Deal } from './deal';
import { Ledger } from './waterfall/ledger';
import { runWaterfall } from './waterfall/waterfall';

export interface PeriodStatement {
  readonly year: number;
  readonly defaults: number;
  readonly interest_received: number;
  readonly recoveries: number;
  readonly matured: number;
  readonly fees: number;
  readonly invested: number;
  /** These three are at the period's end. `cash` includes the reserve. */
  readonly performing: number;
  readonly cash: number;
  readonly reserve: number;
  /** Each ratio is before its cure; null where nothing is owed, or the test did not run. */
  readonly tests: readonly {
    readonly test: string;
    readonly trigger: number;
    readonly ratio: number | null;
    readonly passes: boolean;
  }[];
  readonly tranches: readonly Readonly<Record<'interest' | 'principal' | 'balance', number>>[];
}

export function statementOf(deal: Deal, flows: Flows): PeriodStatement[] {
  const ledger = new Ledger(deal);
  const money = (share: number): number => deal.notional * share;
  const rows: PeriodStatement[] = [];
  runWaterfall(ledger, flows, () => {
    const { totals, period, ratios } = ledger;
    rows.push({
      year: (period + 1) / deal.frequency,
      defaults: money(totals.defaulted),
      interest_received: money(totals.loanInterest + totals.cashInterest + totals.reserveInterest),
      recoveries: money(totals.recoveries),
      matured: money(totals.matured),
      fees: money(totals.fees),
      invested: money(totals.invested),
      performing: money(ledger.performing),
      cash: money(ledger.interest + ledger.principal + ledger.undeployed + ledger.reserve),
      reserve: money(ledger.reserve),
      tests: deal.rules.flatMap((rule, place) =>
        'trigger' in rule
          ? {
              test: `${deal.tranches[rule.tranche].name} ${rule.rule === 'oc-test' ? 'OC' : 'IC'}`,
              trigger: rule.trigger,
              ratio: Number.isFinite(ratios[place]) ? ratios[place] : null,
              passes: !(ratios[place] < rule.trigger - 1e-9),
            }
          : [],
      ),
      tranches: deal.tranches.map((_, k) => ({
        interest: money(ledger.interestPaid[k][period]),
        principal: money(ledger.principalPaid[k][period]),
        balance: money(ledger.balance[k]),
      })),
    });
    ratios.fill(NaN);
  });
  return rows;
}
