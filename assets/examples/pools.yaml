# Made-up pools. Use them with: tranchevar build --config assets/examples/pools.yaml --out out
format_version: 1
pools:
  Fund A:
    file: tape.csv
  Fund B:
    mix: BB 20%, B 70%, CCC 10%
  Fund C:
    warf: 2900
