# yaml-language-server: $schema=../../deal.schema.json
# Made-up data: the 7–10% tranches of two pools that share half their names.
format_version: 1
name: CDO-squared (made-up data)
maturity: 5

pools:
  First:
    loans:
      - { name: Shared, count: 50, cumulative_pd: 6.91741% }
      - { count: 50, cumulative_pd: 6.91741% }
  Second:
    loans:
      - { name: Shared, count: 50, cumulative_pd: 6.91741% }
      - { count: 50, cumulative_pd: 6.91741% }

collateral:
  recovery: 40%
  coupon: 3%
  factors: { global: 20% }
  holdings:
    - { pool: First, attach: 7%, detach: 10% }
    - { pool: Second, attach: 7%, detach: 10% }

tranches:
  - { name: Senior, size: 50%, coupon: 2% }
  - { name: Junior, size: 50% }

rules:
  - { rule: allocate-losses }
