# A made-up quarter for docs/tutorial.md. One PD, volatility and shape for every rating make the grid
# build in seconds, but leave it right for B pools only. A real quarter gives a PD for each rating.
format_version: 1
label: 2027Q1
as_of: 2027-03-31
model: market
excess_spread: 0.6%
pd: 3.5%
market_recovery: 60%
spread_volatility: 110
pd_shape: 1.1
sources:
  pd: Risk committee, March 2027
  market_recovery: Risk committee, March 2027

out: ../../../out/tutorial/2027Q1
last_quarter: ../../../out/tutorial/2026Q4
book: { notes: holdings.csv, currency: EUR }
# These two save time. A real quarter leaves them out.
verify: { sample: 20 }
validate: false
