"""The dynamic and static ratings and the fatigue load limit, from geometry."""

from functools import cached_property as quantity
from math import cos, pi, radians, sin, tan

from scipy.optimize import brentq
from scipy.special import ellipe, ellipk

from reference.interpolation import TABLES, read, weights

BM = {"filling_slot_ball": 1.1, "cylindrical_roller": 1.1, "needle_roller": 1.1, "tapered_roller": 1.1}
BM |= {"drawn_cup_needle_roller": 1, "spherical_roller": 1.15, "thrust_cylindrical_roller": 1}
BM |= {"thrust_needle_roller": 1, "thrust_tapered_roller": 1.1, "thrust_spherical_roller": 1.15}


class Ratings:
    arrangement = "single"

    def __init__(self, case):
        self.case = case
        vars(self).update(case)
        self.is_ball = case.get("type", "").endswith("ball")
        self.is_thrust = case.get("type", "").startswith("thrust")

    @quantity
    def Dpw(self):
        return (self.d + self.D) / 2

    @quantity
    def i(self):
        return 2 if self.type in ("self_aligning_ball", "spherical_roller") else 1

    @quantity
    def count(self):
        return 1 if self.arrangement == "single" else 2

    @quantity
    def cos(self):
        return 0 if self.alpha == 90 else cos(radians(self.alpha))

    @quantity
    def ratio(self):
        return (self.Dw if self.is_ball else self.Dwe) / self.Dpw

    @quantity
    def gamma(self):
        return self.ratio * self.cos

    @quantity
    def bm(self):
        return 1.3 if self.is_ball and self.type != "filling_slot_ball" else BM[self.type]

    @quantity
    def table_2_column(self):
        is_double = self.i > 1 and self.type != "angular_contact_ball"
        return {"self_aligning_ball": 3, "magneto_ball": 4}.get(self.type, 2 if is_double else 1)

    @quantity
    def has_wide_grooves(self):
        inner, outer = (self.case.get(name, 0) / self.Dw for name in ("ri", "re"))
        if self.is_thrust:
            return max(inner, outer) > 0.54 + 1e-12
        if self.type == "self_aligning_ball":
            return inner > 0.53 + 1e-12
        return inner > 0.52 + 1e-12 or (outer > 0.53 + 1e-12 and self.type != "magneto_ball")

    def _closed_form(self):
        """ISO/TR 1281-1, for balls. A groove tighter than that behind the table earns nothing."""
        x = self.ratio if self.alpha == 90 else self.gamma
        Dw = self.Dw
        tabled = Dw * (0.535 if self.is_thrust else 0.53 if self.type == "self_aligning_ball" else 0.52)
        ri, re = (max(self.case.get(name, 0), tabled) for name in ("ri", "re"))
        if self.type == "magneto_ball":
            outer = 2
        else:
            re = 0.5 * (1 + 1 / x) * Dw if self.type == "self_aligning_ball" else re
            outer = (2 * re - Dw) / re
        W, R = (2 * ri / (2 * ri - Dw)) ** 0.41, (ri * outer / (2 * ri - Dw)) ** 0.41
        q, g = (1 - x) / (1 + x), x**0.3 * (1 - x) ** 1.39 / (1 + x) ** (1 / 3)
        if not self.is_thrust:
            reduction = {1: 0.95, 2: 0.9, 3: 1, 4: 0.95}[self.table_2_column]
            return 98.0665 * 0.41 * reduction * W * g * (1 + (1.04 * q**1.72 * R) ** (10 / 3)) ** -0.3
        if self.alpha == 90:
            q, g = 1, x**0.3
        return 98.0665 * 0.9 * (1 - sin(radians(self.alpha)) / 3) * W * g * (1 + (q**1.72 * R) ** (10 / 3)) ** -0.3

    @quantity
    def fc(self):
        return min(self.fc_tabled, self._closed_form()) if self.is_ball and self.has_wide_grooves else self.fc_tabled

    @quantity
    def fc_tabled(self):
        if not self.is_thrust:
            table, column = ("table_2", self.table_2_column) if self.is_ball else ("table_7", 1)
            return read(TABLES[table], column, self.gamma)
        table = TABLES["table_4" if self.is_ball else "table_10"]
        if self.alpha == 90:
            return read(table, 1, self.ratio)
        if not self.is_ball:
            return read(table, 2 if self.alpha < 60 else 3 if self.alpha < 75 else 4, self.gamma)
        columns = {45: 2, 60: 3, 75: 4, 90: 1}
        return sum(read(table, columns[at], self.gamma) * weight for at, weight in weights(list(columns), self.alpha))

    @quantity
    def each_row(self):
        shared = {name: value for name, value in self.case.items() if name not in ("rows", "i")}
        return [type(self)(shared | row) for row in self.case.get("rows", [{}] * self.i)]

    @quantity
    def C(self):
        if self.is_thrust and len(self.each_row) > 1:
            power = 10 / 3 if self.is_ball else 9 / 2
            rows = [(row.Z * (1 if self.is_ball else row.Lwe), row.C) for row in self.each_row]
            return sum(size for size, _ in rows) * sum((size / C) ** power for size, C in rows) ** (-1 / power)
        power = 0.7 if self.is_ball else 7 / 9
        if not self.is_thrust:
            angle = (self.i * self.cos) ** power
        else:
            angle = 1 if self.alpha == 90 else self.cos**power * tan(radians(self.alpha))
        if self.is_ball:
            size = self.Z ** (2 / 3) * (self.Dw**1.8 if self.Dw <= 25.4 else 3.647 * self.Dw**1.4)
        else:
            size = self.Lwe ** (7 / 9) * self.Z ** (3 / 4) * self.Dwe ** (29 / 27)
        return self.bm * self.fc * angle * size

    @quantity
    def C_set(self):
        if self.arrangement != "paired":
            return self.C * self.count ** (0.7 if self.is_ball else 7 / 9)
        if "C" not in self.case:
            double = type(self)(self.case | {"i": 2, "arrangement": "single"})
            return double.C * (self.fc / self.fc_tabled) / (double.fc / double.fc_tabled)  # reduced as one bearing is
        if not self.is_ball:
            return self.C * 2 ** (7 / 9)
        return self.C * 2**0.7 * (1 if self.type == "angular_contact_ball" else 0.9 / 0.95)

    @quantity
    def f0(self):
        has_open_outer_ring = self.type in ("self_aligning_ball", "magneto_ball")
        return read(TABLES["f0"], 3 if self.is_thrust else 2 if has_open_outer_ring else 1, self.gamma)

    @quantity
    def carrying(self):
        """The number of elements times the share of their load that acts in the rated direction."""
        return self.Z * self.i * (sin(radians(self.alpha)) if self.is_thrust else self.cos)

    @quantity
    def C0(self):
        if self.is_ball:
            return self.f0 * self.carrying * self.Dw**2
        return (220 if self.is_thrust else 44) * (1 - self.gamma) * self.carrying * self.Lwe * self.Dwe

    @quantity
    def C0_set(self):
        return self.count * self.C0

    def _contact_limit(self, s, t):
        curvature, difference = 2 / self.Dw * (2 + s - t), (s + t) / (2 + s - t)

        def excess(chi):
            m = 1 - 1 / chi**2
            return 1 - 2 / (chi**2 - 1) * (ellipk(m) / ellipe(m) - 1) - difference

        chi = brentq(excess, 1.0001, 1000, xtol=1e-13)
        return 1500**3 * 32 * pi * chi / 3 * ((1 - 0.3**2) / 207000 * ellipe(1 - 1 / chi**2) / curvature) ** 2

    @quantity
    def Qu(self):
        inner = self._contact_limit(self.gamma / (1 - self.gamma), self.Dw / (2 * self.ri))
        return min(inner, self._contact_limit(-self.gamma / (1 + self.gamma), self.Dw / (2 * self.re)))

    @quantity
    def Cu(self):
        size = min(1, 100 / self.Dpw) ** (0.5 if self.is_ball else 0.3)
        if "Qu" in self.case or ("ri" in self.case and "re" in self.case):
            return (1 if self.is_thrust else 0.2288 if self.is_ball else 0.2453) * self.carrying * self.Qu * size
        return self.C0 / (22 if self.is_ball else 8.2) * size

    @quantity
    def Cu_set(self):
        return self.count * self.Cu
