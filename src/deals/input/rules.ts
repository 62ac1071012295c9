import type { DealTranche, Rule } from '../deal';
import { quote } from '../../input/typed-value';
import { placeOf } from './migration';
import { refuse } from './problems';
import type { DealFile } from './schema';

type TypedRule = NonNullable<DealFile['rules']>[number];

const BEFORE_COUPONS: readonly Rule['rule'][] = ['fee', 'pool-at-maturity', 'allocate-losses'];
const NEED_INTEREST: readonly Rule['rule'][] = ['fee', 'interest', 'loss-carryforward', 'reserve'];
const ONLY_ONCE: readonly Rule['rule'][] = ['allocate-losses', 'loss-carryforward', 'dividend'];

/** Without an interest rule, all coupons follow the opening fees and losses. Without a dividend, it comes last. */
export function readRules(file: DealFile, tranches: readonly DealTranche[]): Rule[] {
  const names = tranches.map(({ name }) => name);
  const rules = (file.rules ?? [{ rule: 'allocate-losses' }]).map((typed, place) =>
    readRule(typed, place, names, file.maturity),
  );
  checkOrder(rules, tranches);
  const has = (name: Rule['rule']): boolean => rules.some(({ rule }) => rule === name);
  if (!has('dividend')) rules.push({ rule: 'dividend' });
  if (!has('interest')) {
    const place = rules.findIndex(({ rule }) => !BEFORE_COUPONS.includes(rule));
    rules.splice(place, 0, {
      rule: 'interest',
      tranches: [...names.keys()],
      on: 'opening',
      deferrable: false,
    });
  }
  return rules;
}

function readRule(
  typed: TypedRule,
  place: number,
  names: readonly string[],
  maturity: number,
): Rule {
  const trancheOf = (name: string, field: string): number =>
    placeOf(name, names, 'tranche', ['rules', place, field]);
  switch (typed.rule) {
    case 'fee':
      return { ...typed, on: typed.on ?? 'initial' };
    case 'allocate-losses':
      return { ...typed, method: typed.method ?? 'separate' };
    case 'interest': {
      const tranches = (typed.tranches ?? names).map((name) => trancheOf(name, 'tranches'));
      return {
        ...typed,
        tranches,
        on: typed.on ?? 'opening',
        deferrable: typed.deferrable ?? false,
      };
    }
    case 'oc-test':
      return {
        ...typed,
        tranche: trancheOf(typed.tranche, 'tranche'),
        defaulted_value: typed.defaulted_value ?? 1,
        ccc_value: typed.ccc_value ?? 0.7,
      };
    case 'ic-test':
      return { ...typed, tranche: trancheOf(typed.tranche, 'tranche') };
    case 'reserve':
      return { ...typed, cap: typed.cap ?? Infinity };
    case 'reinvest':
      return { ...typed, until: typed.until ?? maturity };
    default:
      return typed;
  }
}

function checkOrder(rules: readonly Rule[], tranches: readonly DealTranche[]): void {
  const paid = new Set<number>();
  rules.forEach((each, place) => {
    const earlier = rules.slice(0, place);
    const isAfter = (name: Rule['rule']): boolean => earlier.some(({ rule }) => rule === name);
    const wrong = (message: string): never => refuse(['rules', place], message);
    if (ONLY_ONCE.includes(each.rule) && isAfter(each.rule))
      wrong(`${each.rule} is given twice. Keep one.`);
    if (isAfter('dividend') && !['allocate-losses', 'reinvest', 'redeem'].includes(each.rule)) {
      wrong('the dividend above has taken all the interest. Move this rule before it.');
    }
    if (
      each.rule === 'allocate-losses' &&
      each.method === 'joint' &&
      earlier.some(({ rule }) => !BEFORE_COUPONS.includes(rule))
    ) {
      wrong(
        'joint allocation counts the coupons as still to be paid, and all interest as there to pay them. Put only fees and pool-at-maturity before it.',
      );
    }
    if (
      NEED_INTEREST.includes(each.rule) &&
      earlier.some((other) => other.rule === 'reserve' && other.cap === Infinity)
    ) {
      wrong(
        'the reserve above has taken all the interest. Move this rule before it, or give it a cap.',
      );
    }
    if (
      each.rule === 'reinvest' &&
      earlier.findLast(({ rule }) => rule === 'redeem' || rule === 'loss-carryforward')?.rule ===
        'redeem'
    ) {
      wrong('redeem above has spent the principal. Move this rule before it.');
    }
    for (const k of each.rule === 'interest' ? each.tranches : []) {
      if (paid.has(k))
        wrong(`${quote(tranches[k].name)} would be paid twice. Name it in one interest rule only.`);
      paid.add(k);
    }
  });
  const unpaid = tranches.findIndex(({ coupon }, k) => coupon && paid.size > 0 && !paid.has(k));
  if (unpaid >= 0)
    refuse(
      ['tranches', unpaid],
      `no rule pays the coupon of ${quote(tranches[unpaid].name)}. Name it in an interest rule.`,
    );
}
