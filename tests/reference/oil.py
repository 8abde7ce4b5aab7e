"""Viscosity at temperature (ASTM D341), viscosity index (ASTM D2270) and the contamination factor."""

from math import log10

from scipy.optimize import brentq

from reference.interpolation import TABLES, NoValueError

TABLE_13 = {  # the range below 100 mm, and from there on
    "extreme_cleanliness": ((1, 1), (1, 1)),
    "high_cleanliness": ((0.8, 0.6), (0.9, 0.8)),
    "normal_cleanliness": ((0.6, 0.5), (0.8, 0.6)),
    "slight_contamination": ((0.5, 0.3), (0.6, 0.4)),
    "typical_contamination": ((0.3, 0.1), (0.4, 0.2)),
    "severe_contamination": ((0.1, 0), (0.1, 0)),
    "very_severe_contamination": ((0, 0), (0, 0)),
}
GREASE = {
    "high": (0.0864, 0.6796),
    "normal": (0.0432, 1.141),
    "slight_to_typical": (0.0177, 1.887),
    "severe": (0.0115, 2.662),
    "very_severe": (0.00617, 4.06),
}
FILTERS = ((6, 200), (12, 200), (25, 75), (40, 75))  # particle size and least ratio of Figures A.1 to A.4


def viscosity_index(nu40, nu100):
    if nu100 < 2:
        raise NoValueError("no index below 2 mm²/s")
    _, a, b, c, d, e, f = [row for row in TABLES["quadratics"] if row[0] <= nu100][-1]
    low, high = a * nu100**2 + b * nu100 + c, d * nu100**2 + e * nu100 + f
    if nu40 >= high:
        return 100 * (low - nu40) / (low - high)
    return 100 + (10 ** (log10(high / nu40) / log10(nu100)) - 1) / 0.00715


def nu100_from_index(nu40, index):
    if viscosity_index(nu40, 2) > index:
        raise NoValueError("nu100 would be below 2 mm²/s")
    return brentq(lambda nu100: viscosity_index(nu40, nu100) - index, 2, nu40, xtol=1e-13)


def viscosity(nu40, nu100, celsius):
    cold, hot = (log10(log10(nu + 0.7)) for nu in (nu40, nu100))
    share = log10((celsius + 273.15) / 313.15) / log10(373.15 / 313.15)
    return 10**10 ** (cold + share * (hot - cold)) - 0.7


def oil_figure(lubrication, code):
    """The figure that lists the code, or else the first whose codes reach it."""
    figures = TABLES["oil_figures"][:4] if lubrication == "oil_filtered" else TABLES["oil_figures"][4:]
    coarse, fine = (int(part) for part in code.split("/")[-2:])
    for figure in figures:
        if f"{coarse}/{fine}" in figure[3]:
            return figure
    for figure in figures:
        listed = [[int(part) for part in one.split("/")] for one in figure[3]]
        if any(coarse <= one[0] and fine <= one[1] for one in listed):
            return figure
    raise NoValueError("dirtier than every figure")


def filter_figure(size, ratio):
    for figure, (largest, least) in zip(TABLES["oil_figures"], FILTERS, strict=False):
        if size <= largest and ratio >= least:
            return figure
    raise NoValueError("coarser than every figure")


def annex_a(case, kappa, Dpw):
    if case["lubrication"] == "grease":
        c1, c2 = GREASE[case["cleanliness"]]
        if case["cleanliness"] == "slight_to_typical" and Dpw >= 500:
            c2 = 1.677
    elif "cleanliness" in case:
        _, c1, c2, _ = oil_figure(case["lubrication"], case["cleanliness"])
    else:
        _, c1, c2, _ = filter_figure(case["filter_size"], case["filtration_ratio"])
    return max(0, min(1, c1 * min(kappa, 4) ** 0.68 * Dpw**0.55) * (1 - c2 / Dpw ** (1 / 3)))
