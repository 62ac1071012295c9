# A made-up quarter for docs/tutorial.md. One PD, volatility and shape for every rating make the grid
# build in seconds, but leave it right for B pools only. A real quarter gives a PD for each rating.
format_version: 1
label: 2026Q4
as_of: 2026-12-31
model: market
excess_spread: 0.6%
pd: 2.87%
market_recovery: 65%
spread_volatility: 110
pd_shape: 1.1

out: ../../../out/tutorial/2026Q4
book: { notes: holdings.csv, currency: EUR }
# These two save time. A real quarter leaves them out.
verify: { sample: 20 }
validate: false
