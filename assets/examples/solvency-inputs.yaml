# What only your fund can supply for its Finnish solvency limit. Nothing here has a default:
# fill it in, then run "tranchevar solvency holdings.csv --inputs solvency-inputs.yaml".
# Write numbers with a decimal point and no thousands commas.
format_version: 1

# Between each two risk classes that you hold, from Annex 2 of Decree 447/2015.
# Tranches are in class 6 (interest rate) and in 8, 9 or 10 (spread).
correlations:
  6/8:
  6/9:
  6/10:
  8/9:
  8/10:
  9/10:

# V and μ, in money, of the required-return, insurance and other special classes; or "none".
# Each needs its correlations above, such as 6/insurance.
special_classes:
#  insurance: { risk: , expected_return: }

# The concentration add-on of §22, in money; or 0.
concentration_addon:

# Needed only if an issuer is over its limit.
# A breach is large past 15% of all "investments", or past 15% over the issuer's "limit".
large_breach_of:
# A large breach is charged in full on the "whole-excess", or on the "part-above" that point.
full_charge_on:

# The rest of the fund. Without it, the limit is that of the tranches alone.
other_investments:
#  Listed equities: { classes: 1, exposure: }
#  Government bonds: { classes: [6, 7], exposure: , rate_duration: , spread_duration: }
