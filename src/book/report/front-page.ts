/** A book's first page: what a board must know, in plain words. */
import type { Model } from '../../credit/models';
import { counted, longDate, roundMoney } from '../../report/figure-text';
import {
  type Basis,
  describeVar,
  factsOf,
  type FrontPage,
  type Line,
  type LineGroup,
  tailOf,
} from '../../report/front-page';
import { percent } from '../../risk/format';
import { MODEL_RULES } from '../../risk/models/rules';
import type { BookResult, HoldingResult, PortfolioResult } from '../book-result';
import { CAUSE_LABELS, CAUSES } from '../change/change-result';
import { byContribution, inCurrency, ratingOf, shareOfVar } from './cells';
import { stressBasis, stressLabel, worstFirst } from './stress-tables';
import { describeReliance } from './terms-assumed';

export const DEFAULT_TITLE = 'Risk report on the CLO holdings';

const [MOST_STRESSES, MOST_CONTRIBUTORS] = [6, 5];

export function bookFrontPage(result: BookResult, title = DEFAULT_TITLE): FrontPage {
  return {
    title,
    facts: factsOf(result),
    warnings: warningsOf(result),
    currency: result.currency,
    headlines: headlinesOf(result),
    remarks: comparisonsOf(result),
    groups: [stressesOf(result), contributorsOf(result, ratingOf), modelsOf(result)],
  };
}

/** What the headlines and the contributors need, which any valued holdings have. */
interface Valued<Holding> extends Basis {
  readonly portfolio: Pick<
    PortfolioResult,
    'value' | 'portfolio_var' | 'expected_shortfall' | 'expected_return'
  >;
  readonly holdings: readonly Holding[];
}

export function headlinesOf(result: Valued<unknown>): Line[] {
  const { portfolio, holdings } = result;
  const ofValue = (amount: number): Pick<Line, 'amount' | 'share'> => ({
    amount,
    share: amount / portfolio.value,
  });
  return [
    {
      label: 'Value',
      detail: `What the ${holdings.length === 1 ? 'one note is' : `${holdings.length} notes are`} worth at the prices used.`,
      amount: portfolio.value,
      share: null,
    },
    {
      label: 'Value-at-Risk (VaR)',
      detail: describeVar(result),
      ...ofValue(portfolio.portfolio_var),
    },
    {
      label: 'Expected shortfall',
      detail: `The average loss in the worst ${tailOf(result)}.`,
      ...ofValue(portfolio.expected_shortfall),
    },
    {
      label: 'Expected return',
      detail: 'The average gain over cash, after losses from defaults.',
      ...ofValue(portfolio.expected_return),
    },
  ];
}

/** All that could change the answer. */
export function warningsOf(result: BookResult): string[] {
  const { assumed, warnings, change, what_if, left_out } = result;
  const reasons = left_out
    .map(({ reason }) => reason)
    .filter((reason) => reason !== 'above the headings');
  return [
    ...(assumed.notes > 0 ? [describeReliance(assumed, result.holdings.length)] : []),
    ...warnings,
    ...(reasons.length > 0
      ? [
          `The figures leave out ${counted(reasons.length, 'row')} of the list (${[...new Set(reasons)].join('; ')}).`,
        ]
      : []),
    ...(change?.warnings ?? []),
    ...(what_if?.warnings ?? []),
  ];
}

function comparisonsOf({ change, what_if, currency, portfolio }: BookResult): string[] {
  const money = (amount: number): string => `${currency ?? ''} ${roundMoney(amount)}`.trim();
  const remarks: string[] = [];
  if (portfolio.portfolio_var === 0)
    remarks.push('The VaR is zero, since the notes do not lose at this confidence level.');
  if (change) {
    const { previous, effects } = change.portfolio_var;
    const [cause] = CAUSES.toSorted((a, b) => Math.abs(effects[b]) - Math.abs(effects[a]));
    const effect = `${effects[cause] > 0 ? 'added' : 'took off'} ${money(Math.abs(effects[cause]))}`;
    const why =
      effects[cause] === 0
        ? 'Nothing has moved it since.'
        : `The largest effect since then is that of ${CAUSE_LABELS[cause].toLowerCase()}, which ${effect}.`;
    remarks.push(`On ${longDate(change.previous_as_of)} the VaR was ${money(previous)}. ${why}`);
  }
  if (what_if) {
    const { portfolio_var, expected_return } = what_if.after;
    remarks.push(
      `The proposed trades, which the other figures leave out, would make the VaR ${money(portfolio_var)} and the expected return ${money(expected_return)}.`,
    );
  }
  return remarks;
}

function stressesOf(result: BookResult): LineGroup {
  const all = worstFirst(result);
  const lines = all.slice(0, MOST_STRESSES).map(([name, stress]) => ({
    label: stressLabel(name, stress),
    detail: `${percent(stress.default_rate)} of B-rated loans default; spreads ${describeMove(stress.premium_multiple)}`,
    amount: -stress.return,
    share: -stress.return / result.portfolio.value,
  }));
  const note = [
    'A spread is the reward that investors ask for risk. As it rises, prices fall.',
    lines.some(({ amount }) => amount < 0) && 'A negative loss is a gain.',
    all.length > lines.length && `The worst ${lines.length} of ${all.length} are shown.`,
    (result.stress_model !== result.model || result.horizon !== 1) && stressBasis(result),
  ];
  return {
    title: 'What a bad year would cost',
    headings: ['Stress', 'What happens', inCurrency('Loss', result), 'Of value'],
    lines,
    note: note.filter(Boolean).join(' '),
  };
}

function describeMove(multiple: number): string {
  if (multiple === 1) return 'stay as they are';
  return multiple < 1
    ? `fall by ${Number((100 - 100 * multiple).toFixed(1))}%`
    : `rise ${Number(multiple.toFixed(2))}-fold`;
}

export function contributorsOf<
  Holding extends Pick<HoldingResult, 'name' | 'value' | 'contribution'>,
>(result: Valued<Holding>, describe: (holding: Holding) => string): LineGroup {
  return {
    title: 'Where most of the risk lies',
    headings: ['Note', 'Rating and size', inCurrency('Contribution', result), 'Of VaR'],
    lines: byContribution(result)
      .slice(0, MOST_CONTRIBUTORS)
      .map((holding) => ({
        label: holding.name,
        detail: `${describe(holding)}, ${percent(holding.value / result.portfolio.value, 1)} of the value`,
        amount: holding.contribution,
        share: shareOfVar(holding.contribution, result),
      })),
    note: "A note's contribution is its part of the VaR. The contributions of all notes add up to the VaR.",
  };
}

function modelsOf(result: BookResult): LineGroup {
  const { model, portfolio } = result;
  const amounts = Object.entries({ [model]: portfolio.portfolio_var, ...portfolio.other_models });
  return {
    title: 'What the other models say',
    headings: ['Model', 'What it is', inCurrency('VaR', result), 'Of value'],
    lines: amounts.map(([name, amount]) => ({
      label: name === model ? `${name} (used here)` : name,
      detail: MODEL_RULES[name as Model].inBrief,
      amount,
      share: amount / portfolio.value,
    })),
    note: 'The same notes under each model. The gaps show how much the VaR owes to the choice of model.',
  };
}
