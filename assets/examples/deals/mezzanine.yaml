# yaml-language-server: $schema=../../deal.schema.json
# The terms are from chapter 2 of Hein, "Four Essays on Credit Securitization". Its loans are not
# published, so these are made up: loan i has size 1 + 11·(i/60)^1.6 and industry i mod 24.
format_version: 1
name: Mezzanine deal with a reserve (made-up loans)
maturity: 7
rate: 4%

tranches:
  - { name: AAA, size: 95%, spread: 33bp }
  - { name: A, size: 2%, spread: 90bp }
  - { name: BBB, size: 2%, spread: 180bp }
  - { name: Equity, size: 1% }

rules:
  - { rule: fee, rate: 1% }
  - { rule: pool-at-maturity }
  - { rule: allocate-losses, method: joint }
  - { rule: interest }
  - { rule: reserve }

rating_scale:
  by: pd
  limits: { AAA: 0.285%, AA: 0.70%, A: 1.368%, BBB: 4.443%, BB: 15.11%, B: 32.90% }

collateral:
  process: migration
  coupon: 7.8%
  recovery: 15%
  factors: { global: 4%, industry: 6% }
  loans:
    - { notional: 1.0000, cumulative_pd: 4.76%, industry: 0 }
    - { notional: 1.0157, cumulative_pd: 4.76%, industry: 1 }
    - { notional: 1.0476, cumulative_pd: 4.76%, industry: 2 }
    - { notional: 1.0911, cumulative_pd: 4.76%, industry: 3 }
    - { notional: 1.1444, cumulative_pd: 4.76%, industry: 4 }
    - { notional: 1.2064, cumulative_pd: 4.76%, industry: 5 }
    - { notional: 1.2763, cumulative_pd: 4.76%, industry: 6 }
    - { notional: 1.3536, cumulative_pd: 4.76%, industry: 7 }
    - { notional: 1.4378, cumulative_pd: 4.76%, industry: 8 }
    - { notional: 1.5286, cumulative_pd: 4.76%, industry: 9 }
    - { notional: 1.6257, cumulative_pd: 4.76%, industry: 10 }
    - { notional: 1.7288, cumulative_pd: 4.76%, industry: 11 }
    - { notional: 1.8376, cumulative_pd: 4.76%, industry: 12 }
    - { notional: 1.9521, cumulative_pd: 4.76%, industry: 13 }
    - { notional: 2.0719, cumulative_pd: 4.76%, industry: 14 }
    - { notional: 2.1970, cumulative_pd: 4.76%, industry: 15 }
    - { notional: 2.3272, cumulative_pd: 4.76%, industry: 16 }
    - { notional: 2.4624, cumulative_pd: 4.76%, industry: 17 }
    - { notional: 2.6025, cumulative_pd: 4.76%, industry: 18 }
    - { notional: 2.7473, cumulative_pd: 4.76%, industry: 19 }
    - { notional: 2.8967, cumulative_pd: 4.76%, industry: 20 }
    - { notional: 3.0507, cumulative_pd: 4.76%, industry: 21 }
    - { notional: 3.2092, cumulative_pd: 4.76%, industry: 22 }
    - { notional: 3.3720, cumulative_pd: 4.76%, industry: 23 }
    - { notional: 3.5392, cumulative_pd: 4.76%, industry: 0 }
    - { notional: 3.7105, cumulative_pd: 4.76%, industry: 1 }
    - { notional: 3.8861, cumulative_pd: 4.76%, industry: 2 }
    - { notional: 4.0657, cumulative_pd: 4.76%, industry: 3 }
    - { notional: 4.2494, cumulative_pd: 4.76%, industry: 4 }
    - { notional: 4.4371, cumulative_pd: 4.76%, industry: 5 }
    - { notional: 4.6286, cumulative_pd: 4.76%, industry: 6 }
    - { notional: 4.8241, cumulative_pd: 4.76%, industry: 7 }
    - { notional: 5.0234, cumulative_pd: 4.76%, industry: 8 }
    - { notional: 5.2264, cumulative_pd: 4.76%, industry: 9 }
    - { notional: 5.4332, cumulative_pd: 4.76%, industry: 10 }
    - { notional: 5.6437, cumulative_pd: 4.76%, industry: 11 }
    - { notional: 5.8577, cumulative_pd: 4.76%, industry: 12 }
    - { notional: 6.0754, cumulative_pd: 4.76%, industry: 13 }
    - { notional: 6.2967, cumulative_pd: 4.76%, industry: 14 }
    - { notional: 6.5215, cumulative_pd: 4.76%, industry: 15 }
    - { notional: 6.7497, cumulative_pd: 4.76%, industry: 16 }
    - { notional: 6.9814, cumulative_pd: 4.76%, industry: 17 }
    - { notional: 7.2166, cumulative_pd: 4.76%, industry: 18 }
    - { notional: 7.4551, cumulative_pd: 4.76%, industry: 19 }
    - { notional: 7.6969, cumulative_pd: 4.76%, industry: 20 }
    - { notional: 7.9421, cumulative_pd: 4.76%, industry: 21 }
    - { notional: 8.1906, cumulative_pd: 4.76%, industry: 22 }
    - { notional: 8.4423, cumulative_pd: 4.76%, industry: 23 }
    - { notional: 8.6973, cumulative_pd: 4.76%, industry: 0 }
    - { notional: 8.9554, cumulative_pd: 4.76%, industry: 1 }
    - { notional: 9.2168, cumulative_pd: 4.76%, industry: 2 }
    - { notional: 9.4813, cumulative_pd: 4.76%, industry: 3 }
    - { notional: 9.7490, cumulative_pd: 4.76%, industry: 4 }
    - { notional: 10.0197, cumulative_pd: 4.76%, industry: 5 }
    - { notional: 10.2935, cumulative_pd: 4.76%, industry: 6 }
    - { notional: 10.5704, cumulative_pd: 4.76%, industry: 7 }
    - { notional: 10.8503, cumulative_pd: 4.76%, industry: 8 }
    - { notional: 11.1333, cumulative_pd: 4.76%, industry: 9 }
    - { notional: 11.4192, cumulative_pd: 4.76%, industry: 10 }
    - { notional: 11.7081, cumulative_pd: 4.76%, industry: 11 }
    - { notional: 12.0000, cumulative_pd: 4.76%, industry: 12 }
