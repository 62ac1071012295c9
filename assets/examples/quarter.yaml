# One quarter. Run it with "tranchevar quarter quarter.yaml". Paths start from this file's folder.
# Remove a # to turn its line on. docs/reference/quarter-file.md lists every key.
format_version: 1

# The label names the grid, and the folder that the run writes.
label: 2026Q4
as_of: 2026-12-31

# Next quarter, copy this file, change the label and date, and name this quarter's folder here.
# The reports then explain what changed.
# last_quarter: 2026Q3

# The assumptions, shared by the grid and the reports. One that is left out takes its default.
# These two suit real CLO notes. docs/reference/options.md lists the others.
model: market
excess_spread: 0.6%
# market_recovery: 60%
# rating_table: pds.xlsx
# sources:
#   market_recovery: Risk committee, December 2026

# Your own bad years, shown beside 2001, 2008, 2009 and 2020: the share of B-rated loans that
# default, and a multiple of today's spreads.
stresses:
  Recession: { defaults: 8%, spreads: 2 }

# The notes, as the custodian exported them. The flags of "tranchevar book" are keys here.
book:
  title: Example fund, with made-up notes
  notes: book.csv
  # The real attachments, lives and pools. Without them, those of a typical deal are assumed.
  terms: book-terms.csv
  currency: EUR
  # The worth of 1 unit in the book's currency, on the quarter's date.
  fx:
    USD: 0.9

# Regulatory capital for the same notes. The Finnish limit is left out until you fill in its inputs.
solvency:
  inputs: solvency-inputs.yaml

# To sign the folder, make a key once: openssl genpkey -algorithm ed25519 -out team.key
# sign: team.key

# To write the Excel add-in with this quarter's grid, give the address that will host it.
# site:
#   url: https://addin.example.com/
