import type { LatticeNode } from '../../maths/normal-on-lattice';
import { cappedMean, multiply, setToOne } from '../../maths/transform-inversion';
import type { LossSpectra, SectorSpectrum } from './loss-spectra';

/** Frequencies are worked through this many at a time, until they no longer matter. */
const SLOTS_AT_ONCE = 8;
/** The terms left out then move a capped loss by under 1e-6 of the pool. */
const NEGLIGIBLE_TERM = 4e-6;
/** Dividing by less could overflow. */
const LEAST_DIVISOR = 1e-290;

export interface SectorOnPath {
  readonly nodes: readonly LatticeNode[];
  readonly defaulters: readonly number[];
  /** Of the defaulters, within the sector. */
  readonly positions: readonly number[];
}

/** The transform of one path's later loss. */
export class SurvivorSpectrum {
  private readonly spectrum: Float64Array;
  private usedSlots = 0;
  private readonly product = new Float64Array(2 * SLOTS_AT_ONCE);
  private readonly mixture = new Float64Array(2 * SLOTS_AT_ONCE);
  private readonly removed = new Float64Array(2 * SLOTS_AT_ONCE);

  constructor(
    private readonly spectra: LossSpectra,
    private readonly slots: number,
  ) {
    this.spectrum = new Float64Array(2 * slots);
  }

  /** `importance` is the weight that the result will get in a mean; a small one ends the work sooner. */
  set(commonNodes: readonly LatticeNode[], sectors: readonly SectorOnPath[], importance = 1): void {
    const { spectrum, product } = this;
    spectrum.fill(0, 0, 2 * this.usedSlots);
    this.usedSlots = 0;
    for (const { index, weight } of commonNodes) {
      let atom = 0;
      for (
        let slot = 0, size = Infinity;
        slot < this.slots && importance * size > NEGLIGIBLE_TERM * slot;
        slot += SLOTS_AT_ONCE
      ) {
        this.multiplySectors(index, sectors, 2 * slot);
        if (slot === 0) {
          atom = product[0];
          spectrum[0] += weight * atom;
        }
        size = 0;
        for (let i = 0; i < product.length; i += 2) {
          const re = weight * (product[i] - atom);
          const im = weight * product[i + 1];
          spectrum[2 * slot + i] += re;
          spectrum[2 * slot + i + 1] += im;
          size = Math.max(size, Math.abs(re) + Math.abs(im));
        }
        this.usedSlots = Math.max(this.usedSlots, slot + SLOTS_AT_ONCE);
      }
    }
  }

  cappedLoss(cap: number): number {
    return cappedMean(this.spectrum, this.usedSlots, this.spectra.period, cap);
  }

  /** Fills `product` for the slots from `offset` / 2 on, at one node of the common factor. */
  private multiplySectors(
    commonNode: number,
    sectors: readonly SectorOnPath[],
    offset: number,
  ): void {
    const { product, mixture } = this;
    setToOne(product);
    for (let s = 0; s < sectors.length; s++) {
      for (let i = 0; i < mixture.length; i++) mixture[i] = 0;
      for (const { index, weight } of sectors[s].nodes) {
        this.addSurvivors(this.spectra.at(s, commonNode, index), sectors[s], weight, offset);
      }
      for (let i = 0; i < product.length; i += 2) multiply(product, i, mixture[i], mixture[i + 1]);
    }
  }

  private addSurvivors(
    { pds, spectrum: whole, ofDefault }: SectorSpectrum,
    { defaulters, positions }: SectorOnPath,
    weight: number,
    offset: number,
  ): void {
    const { mixture, removed } = this;
    if (defaulters.length === 0) {
      for (let i = 0; i < mixture.length; i++) mixture[i] += weight * whole[offset + i];
      return;
    }
    setToOne(removed);
    for (let k = 0; k < defaulters.length; k++) {
      const pd = pds[positions[k]];
      const lost = ofDefault[defaulters[k]];
      for (let i = 0; i < 2 * SLOTS_AT_ONCE; i += 2) {
        multiply(removed, i, 1 - pd + pd * lost[offset + i], pd * lost[offset + i + 1]);
      }
    }
    for (let i = 0; i < mixture.length; i += 2) {
      const re = removed[i];
      const im = removed[i + 1];
      const square = re * re + im * im;
      // Where a few loans' transform underflows, so does that of the many that survive.
      const scale = square > LEAST_DIVISOR ? weight / square : 0;
      mixture[i] += scale * (whole[offset + i] * re + whole[offset + i + 1] * im);
      mixture[i + 1] += scale * (whole[offset + i + 1] * re - whole[offset + i] * im);
    }
  }
}
