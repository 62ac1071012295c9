# yaml-language-server: $schema=../../deal.schema.json
# A made-up fund from Ben Slimane et al., "A Framework for Structuring a Blended Finance Fund" (2025).
# The sponsor holds the junior tranche, whose dividends first make good any loss.
format_version: 1
name: Blended finance fund (made-up data)
maturity: 10

collateral:
  coupon: 8%
  recovery: 40%
  factors: { global: 20% }
  loans:
    - { count: 100, notional: 1000000, cumulative_pd: 11.61% }

tranches:
  - { name: Senior, size: 90%, coupon: 6% }
  - { name: Junior, size: 10% }

rules:
  - { rule: interest }
  - { rule: loss-carryforward }
  - { rule: allocate-losses, method: restoring }
  - { rule: reinvest }
