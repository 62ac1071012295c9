# yaml-language-server: $schema=../../deal.schema.json
# Made-up data.
format_version: 1
name: Example CLO (made-up data)
maturity: 10
frequency: 4
rate: 3%

collateral:
  spread: 380bp
  recovery: 60%
  recovery_concentration: 8
  recovery_timing: [0, 0, 50%, 50%]
  factors: { global: 15%, industry: 10% }
  loans:
    - count: 40
      notional: 2500000
      rating: BB-
      spread: 300bp
      industry:
        &industries [
          Software,
          Health,
          Media,
          Retail,
          Energy,
          Chemicals,
          Transport,
          Food,
          Telecom,
          Building,
        ]
    - { count: 120, notional: 2000000, rating: B, industry: *industries }
    - { count: 40, notional: 1500000, rating: B-, spread: 480bp, industry: *industries }

tranches:
  - { name: A, size: 62%, spread: 130bp, rating: AAA }
  - { name: B, size: 11%, spread: 190bp, rating: AA }
  - { name: C, size: 6%, spread: 250bp, rating: A }
  - { name: D, size: 7%, spread: 370bp, rating: BBB }
  - { name: E, size: 5%, spread: 650bp, rating: BB }
  - { name: Equity, size: 9% }

rules:
  - { rule: fee, rate: 15bp, on: performing }
  - { rule: interest, tranches: [A, B], from_principal: true }
  - { rule: oc-test, tranche: B, trigger: 127% }
  - { rule: ic-test, tranche: B, trigger: 120% }
  - { rule: interest, tranches: C, deferrable: true }
  - { rule: oc-test, tranche: C, trigger: 119% }
  - { rule: interest, tranches: D, deferrable: true }
  - { rule: oc-test, tranche: D, trigger: 110.5% }
  - { rule: interest, tranches: E, deferrable: true }
  - { rule: oc-test, tranche: E, trigger: 105% }
  - { rule: fee, rate: 30bp, on: performing }
  - { rule: reinvest, until: 4 }
  - { rule: redeem }
