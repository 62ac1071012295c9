# Use it with: tranchevar build --config assets/examples/assumptions.yaml --out out
# Whatever is left out keeps the preset's value. docs/reference/options.md lists every name.
format_version: 1
extends: default

pd:
  BBB: 0.14%
  B: 2.93%
correlation: 0.2
recovery: 50%
# Left out, these two would take the values above.
market_correlation: 12%
market_recovery: 65%
recovery_concentration: 20
