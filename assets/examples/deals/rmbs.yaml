# yaml-language-server: $schema=../../deal.schema.json
# The stylised, made-up "diversified" pool of Hein, "Four Essays on Credit Securitization", chapter 3.
# Try --stress crisis, freeze or feedback.
format_version: 1
name: Subprime RMBS (made-up pool)
maturity: 7
rate: 4%
paths: 40000

collateral:
  factors: { global: 10%, region: 20%, persistence: 50% }
  migration:
    Prime: [88%, 6.5%, 3%, 1.5%, 0.8%, 0.2%]
    Alt-A: [9%, 82%, 5%, 2%, 1.5%, 0.5%]
    Sub1: [3%, 6%, 82%, 5%, 2.5%, 1.5%]
    Sub2: [0.5%, 2.5%, 6%, 82%, 6.5%, 2.5%]
    Sub3: [0.2%, 0.8%, 3%, 7.5%, 85%, 3.5%]
  loans:
    - count: 100
      grade: Alt-A
      spread: 225bp
      step_up: 1%
      region: &regions [Pacific, New England, North Central, Atlantic, South Central]
    - { count: 150, grade: Sub1, spread: 300bp, step_up: 2%, region: *regions }
    - { count: 150, grade: Sub2, spread: 350bp, step_up: 2%, region: *regions }
    - { count: 100, grade: Sub3, spread: 400bp, step_up: 2%, region: *regions }
  mortgages:
    loan_to_value: 90%
    sale_proceeds: 70%
    growth: 3%
    sensitivity: 10%
    step_up_year: 3
    payment_shock: { Prime: 0, Alt-A: 15, Sub1: 30, Sub2: 30, Sub3: 30 }
    crisis:
      - global: -0.19
        regions:
          {
            Pacific: 0.13,
            New England: -0.76,
            North Central: -0.09,
            Atlantic: 0.13,
            South Central: 0.58,
          }
      - global: -2.80
        regions:
          {
            Pacific: -2.60,
            New England: 0.18,
            North Central: 0.43,
            Atlantic: 0.44,
            South Central: 1.52,
          }

tranches:
  - { name: AAA, size: 88.1%, spread: 30bp }
  - { name: AA, size: 4.6%, spread: 50bp }
  - { name: A, size: 2.8%, spread: 80bp }
  - { name: BBB, size: 2.9%, spread: 150bp }
  - { name: Equity, size: 1.6% }

rules:
  - { rule: fee, rate: 1% }
  - { rule: pool-at-maturity }
  - { rule: allocate-losses, method: joint }
  - { rule: interest }
  - { rule: reserve }
