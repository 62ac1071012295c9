/** What no check can mend, under the page's headings. */
export const KNOWN_LIMITS = {
  'Every model': [
    'The final VaR jumps where the fallback to the loss VaR begins.',
    'Losses reach tranches by attachment alone. There is no waterfall, prepayment or reinvestment; excess spread stands in for diverted interest by moving the slice up.',
    'Ratings do not migrate, and the Gaussian copula has thin joint tails.',
    'These checks show that the models are computed as specified. They are no back-test against realised losses.',
  ],
  'The published and correlated models': [
    'The published model prices without correlation, so it understates mezzanine spreads and VaRs. Its lattice widens the loss distribution, and its forward PDs fall again in the very worst years.',
    'The expected return is no forecast at the fair spread: it is zero in the correlated model, and an artefact in the published one.',
    'Recoveries do not depend on the factor. The spread shock is normal, independent of defaults, and the same for every tranche of a pool.',
    'Their correlation and persistence are assumptions, not estimates.',
  ],
  'The market model': [
    "No continuous history of CLO prices is behind it, and bond spreads stand in for loans'. The premium curve was fitted on B pools alone.",
    '2008 is beyond its 97% VaR for every rated note, and far beyond for AA and A notes, so read the VaR beside the stresses. B default rates passed its 97% rate in 3 of the 44 years to 2024.',
    'The VaR rises with spreads, so it is highest after prices have fallen.',
    'Calls, which cap gains, are left out. A year of high defaults and falling spreads, as 2001 was, is a gain for rated notes.',
    'Near the first loss, and at long maturities, carry is so high that the VaR can fall as a slice or a pool gets worse.',
    'Its defaults are calibrated for a horizon of one year, and overstate risk over a shorter one.',
  ],
};
