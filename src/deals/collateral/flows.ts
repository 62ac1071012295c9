/**
 * From defaults to what the waterfall sees. Flows are rates on the performing par, so that cash
 * which the waterfall reinvests buys more of the surviving loans, pro rata and at par.
 */
import { type Book, type Deal, ownBook, periodsOf } from '../deal';
import { initialCccPar } from './stages';
import { ALIVE, type World } from './world';

/** Each by period. */
export interface Flows {
  /** A share of the opening performing par; or, if scripted, of the initial par. */
  readonly defaults: Float64Array;
  readonly isScripted: boolean;
  readonly recovery: Float64Array;
  /** Yearly coupons: of the opening performing par, and of the par that defaults. */
  readonly coupon: Float64Array;
  readonly defaultedCoupon: Float64Array;
  /** Of the performing par: the CCC share beyond its original one and five points. */
  readonly cccExcess: Float64Array;
  /** False once nothing is left to buy. */
  readonly hasSurvivors: Uint8Array;
}

const CCC_ALLOWANCE = 0.05;
/** A par this small is rounding. */
const DUST = 1e-12;

function blankFlows(periods: number, isScripted: boolean): Flows {
  const [defaults, recovery, coupon, defaultedCoupon, cccExcess] = Array.from(
    { length: 5 },
    () => new Float64Array(periods),
  );
  return {
    defaults,
    isScripted,
    recovery,
    coupon,
    defaultedCoupon,
    cccExcess,
    hasSurvivors: new Uint8Array(periods).fill(1),
  };
}

const sumOf = <Item>(items: readonly Item[], of: (item: Item) => number): number =>
  items.reduce((sum, item) => sum + of(item), 0);

function initialCoupons({ collateral }: Deal): { base: number; stepUp: number } {
  const { positions, holdings } = ownBook(collateral);
  return {
    base: sumOf([...positions, ...holdings], ({ par, coupon }) => par * coupon),
    stepUp: sumOf(positions, ({ par, obligor }) => par * collateral.obligors[obligor].stepUp),
  };
}

function stepUpPeriod({ collateral, frequency }: Deal): number {
  return ((collateral.mortgages?.stepUpYear ?? Infinity) - 1) * frequency;
}

/** Average loans default, by these shares of the initial par in years 1, 2, …; later ones in the last year. */
export function scriptedFlows(deal: Deal, yearlyDefaults: readonly number[]): Flows {
  const { collateral, frequency } = deal;
  const { mortgages, obligors } = collateral;
  const periods = periodsOf(deal);
  const flows = blankFlows(periods, true);
  yearlyDefaults.forEach((share, year) => {
    const start = Math.min(year, Math.ceil(deal.maturity) - 1) * frequency;
    const end = Math.min(periods, start + frequency);
    for (let t = start; t < end; t++) flows.defaults[t] += share / (end - start);
  });
  const recoveryOf = (obligor: number): number =>
    mortgages
      ? Math.min(1, mortgages.saleProceeds / mortgages.loanToValue)
      : obligors[obligor].recovery;
  flows.recovery.fill(
    sumOf(ownBook(collateral).positions, ({ par, obligor }) => par * recoveryOf(obligor)),
  );
  const { base, stepUp } = initialCoupons(deal);
  flows.coupon.fill(base).fill(base + stepUp, stepUpPeriod(deal));
  flows.defaultedCoupon.set(flows.coupon);
  return flows;
}

/**
 * Turns a world's defaults into flows. It owns its arrays, and each `read` overwrites them all, so
 * copy what must outlast the next. A held tranche's write-down is a default with no recovery.
 */
export class FlowReader {
  /** Rates on the performing par. */
  readonly flows: Flows;
  /** By book, then period: its cumulative loss. */
  readonly losses: readonly Float64Array[];
  /**
   * This and the next three are amounts by period, as shares of the initial par, before any
   * reinvestment. Each book fills them in turn. The deal's own is the last, so `read` leaves its.
   */
  readonly defaultedPar: Float64Array;
  private readonly recoveredPar: Float64Array;
  /** A year's coupons on the par that defaults, and their later rise. */
  private readonly lostCoupon: Float64Array;
  private readonly lostStepUp: Float64Array;
  private readonly coupons: { base: number; stepUp: number };
  private readonly cccLimit: number;

  constructor(private readonly deal: Deal) {
    const periods = periodsOf(deal);
    this.flows = blankFlows(periods, false);
    this.losses = deal.collateral.books.map(() => new Float64Array(periods));
    this.defaultedPar = new Float64Array(periods);
    this.recoveredPar = new Float64Array(periods);
    this.lostCoupon = new Float64Array(periods);
    this.lostStepUp = new Float64Array(periods);
    this.coupons = initialCoupons(deal);
    this.cccLimit = initialCccPar(deal.collateral) + CCC_ALLOWANCE;
  }

  read(world: World): Flows {
    const { books } = this.deal.collateral;
    // A book comes after those whose tranches it holds.
    for (let b = 0; b < books.length; b++) this.addUpAmounts(books[b], this.losses[b], world);
    this.fillRates(world);
    return this.flows;
  }

  /** Fills the four arrays of amounts, and the book's `losses`. */
  private addUpAmounts(book: Book, losses: Float64Array, world: World): void {
    const { obligors } = this.deal.collateral;
    const defaultedPar = this.defaultedPar.fill(0);
    const recoveredPar = this.recoveredPar.fill(0);
    const lostCoupon = this.lostCoupon.fill(0);
    const lostStepUp = this.lostStepUp.fill(0);
    for (const { obligor, par, coupon } of book.positions) {
      const t = world.defaultPeriod[obligor];
      if (t === ALIVE) continue;
      defaultedPar[t] += par;
      recoveredPar[t] += par * world.recovery[obligor];
      lostCoupon[t] += par * coupon;
      lostStepUp[t] += par * obligors[obligor].stepUp;
    }
    for (let t = 0, total = 0, parBefore = 0, couponBefore = 0; t < losses.length; t++) {
      if (book.holdings.length > 0) {
        const { par, coupon } = this.writtenDown(book, t);
        defaultedPar[t] += par - parBefore;
        lostCoupon[t] += coupon - couponBefore;
        [parBefore, couponBefore] = [par, coupon];
      }
      total += defaultedPar[t] - recoveredPar[t];
      losses[t] = total;
    }
  }

  /** Fills `flows` from the amounts. */
  private fillRates(world: World): void {
    const { flows, defaultedPar, recoveredPar, lostCoupon, lostStepUp, deal } = this;
    const firstStepUp = stepUpPeriod(deal);
    // A year's coupons on the par that still performs.
    let { base, stepUp } = this.coupons;
    let performing = 1;
    for (let t = 0; t < defaultedPar.length; t++) {
      const lost = defaultedPar[t];
      const stepped = Number(t >= firstStepUp);
      flows.coupon[t] = performing > DUST ? (base + stepped * stepUp) / performing : 0;
      flows.defaults[t] = performing - lost > DUST ? lost / performing : 1;
      flows.recovery[t] = lost > 0 ? recoveredPar[t] / lost : 0;
      flows.defaultedCoupon[t] = lost > 0 ? (lostCoupon[t] + stepped * lostStepUp[t]) / lost : 0;

      base -= lostCoupon[t];
      stepUp -= lostStepUp[t];
      performing -= lost;
      flows.hasSurvivors[t] = Number(performing > DUST);
      // Grades are known at each year's end.
      const yearsDone = Math.floor((t + 1) / deal.frequency);
      const cccShare =
        yearsDone > 0 && performing > DUST ? world.cccPar[yearsDone - 1] / performing : 0;
      flows.cccExcess[t] = Math.max(0, cccShare - this.cccLimit);
    }
  }

  /** Of the book's holdings by the end of a period: the par lost, and its yearly coupon. */
  private writtenDown(
    { holdings, crossSubordination }: Book,
    period: number,
  ): { par: number; coupon: number } {
    let [par, coupon] = [0, 0];
    for (const holding of holdings) {
      const { book, attach, detach } = holding;
      const excess =
        (holding.par * (Math.min(this.losses[book][period], detach) - attach)) / (detach - attach);
      const lost = crossSubordination ? excess : Math.max(0, excess);
      par += lost;
      coupon += lost * holding.coupon;
    }
    if (!crossSubordination) return { par, coupon };
    const meanCoupon =
      sumOf(holdings, (each) => each.par * each.coupon) / sumOf(holdings, (each) => each.par);
    return { par: Math.max(0, par), coupon: Math.max(0, par) * meanCoupon };
  }
}
