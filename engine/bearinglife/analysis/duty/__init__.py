"""`duty`: one life from the steps of a duty cycle, or from a time series of any length.

The rules say what is summed. This package reads the rows (`record`, `clock`), rates and tallies them chunk by chunk
(`rating`, `tally`, `sums`, `bands`), and hands the totals back to the rules (`cycle`, `result`).
"""
