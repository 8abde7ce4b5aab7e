"""Each quantity is a property under the standard's symbol; a value that the case gives hides the property."""

from functools import cached_property as quantity
from math import atan, degrees, radians, sin, tan

from reference import oil
from reference.interpolation import TABLES, NoValueError, read, weights
from reference.ratings import Ratings


class Bearing(Ratings):
    Fr = Fa = 0
    reliability = 90
    direction = "single"
    ep_additives = False
    static_duty = "normal"

    @quantity
    def alpha(self):
        """From a catalogue's e or Y by the table's own formula, or else what the type implies."""
        if self.type in ("tapered_roller", "spherical_roller", "self_aligning_ball"):
            if "e" in self.case:
                return degrees(atan(self.e / 1.5))
            return degrees(atan((0.4 if self.i == 1 else 0.65 if self.is_ball else 0.67) / self.case["Y2"]))
        return 90 if self.is_thrust else 0

    @quantity
    def is_double(self):
        return self.i > 1 or self.arrangement == "paired"

    def _table_3(self):
        """e, X1, Y1, X2 and Y2 of radial contact and angular contact ball bearings."""
        Fa = self.Fa / (self.count if self.arrangement == "tandem" else 1)
        is_angular = self.type == "angular_contact_ball"
        by_rating = "C0" in self.case and "f0" in self.case

        def at_angle(angle, column):
            rows = [row for row in TABLES["table_3"] if row[0] == angle]
            if len(rows) == 1:
                return rows[0][column]
            if by_rating:
                return read(rows, column, self.f0 * (self.i if is_angular else 1) * Fa / self.C0, key=1, hold=True)
            return read(rows, column, Fa / ((1 if is_angular else self.i) * self.Z * self.Dw**2), key=2, hold=True)

        def cell(column):
            return sum(at_angle(angle, column) * weight for angle, weight in weights(range(0, 46, 5), self.alpha))

        return (cell(9), 1, cell(6), cell(7), cell(8)) if self.is_double else (cell(5), 1, 0, cell(3), cell(4))

    def _table_5(self):
        if self.alpha <= 85:
            X2, X1, Y1, e = (read(TABLES["table_5"], column, self.alpha) for column in (1, 2, 3, 4))
            return e, X1, Y1, X2, 1
        t, s = tan(radians(self.alpha)), sin(radians(self.alpha))
        return 1.25 * t, 20 / 13 * t * (1 - s / 3), 10 / 13 * (1 - s / 3), 1.25 * t * (1 - 2 / 3 * s), 1

    @quantity
    def factors(self):
        t = tan(radians(self.alpha))
        if self.is_thrust:
            found = self._table_5() if self.is_ball else (1.5 * t, 1.5 * t, 0.67, t, 1)
        elif self.type == "magneto_ball":
            found = (0.2, 1, 0, 0.5, 2.5)
        elif self.is_ball and self.type != "self_aligning_ball":
            found = self._table_3()
        elif not self.is_double:
            found = (1.5 * t, 1, 0, 0.4, 0.4 / t)
        elif self.is_ball:
            found = (1.5 * t, 1, 0.42 / t, 0.65, 0.65 / t)
        else:
            found = (1.5 * t, 1, 0.45 / t, 0.67, 0.67 / t)
        return [self.case.get(name, value) for name, value in zip(("e", "X1", "Y1", "X2", "Y2"), found, strict=True)]

    e, X1, Y1, X2, Y2 = (quantity(lambda self, at=at: self.factors[at]) for at in range(5))

    @quantity
    def applied(self):
        if self.alpha == 90:
            if self.Fr:
                raise NoValueError("a radial load at 90 degrees")
            return 0, 1
        if self.alpha == 0 and not self.is_ball:
            return 1, 0
        if self.Fa > self.e * self.Fr:
            return self.factors[3:]
        if self.is_thrust and self.direction == "single":
            raise NoValueError("unsuitable for a single-direction bearing")
        return self.factors[1:3]

    @quantity
    def X(self):
        return self.applied[0]

    @quantity
    def Y(self):
        return self.applied[1]

    @quantity
    def P(self):
        return self.X * self.Fr + self.Y * self.Fa

    @quantity
    def L10(self):
        return (self.C_set / self.P) ** (3 if self.is_ball else 10 / 3)

    @quantity
    def L10h(self):
        return self.L10 * 1e6 / (60 * self.n)

    @quantity
    def P0(self):
        angle = radians(self.alpha)
        if self.is_thrust:
            if self.Fr and (self.alpha == 90 or (self.direction == "single" and self.Fr * tan(angle) > 0.67 * self.Fa)):
                raise NoValueError("too much radial load")
            return self.Fa if self.alpha == 90 else 2.3 * self.Fr * tan(angle) + self.Fa
        if self.type == "angular_contact_ball":
            X0, Y0 = 1 if self.is_double else 0.5, read(TABLES["Y0"], 2 if self.is_double else 1, self.alpha)
        elif self.alpha == 0:
            X0, Y0 = (0.6, 0.5) if self.is_ball else (1, 0)
        else:
            X0, Y0 = (1, 0.44 / tan(angle)) if self.is_double else (0.5, 0.22 / tan(angle))
        return max(X0 * self.Fr + Y0 * self.Fa, self.Fr)

    @quantity
    def S0(self):
        return self.C0_set / self.P0

    @quantity
    def S0_least(self):
        by_duty = {"quiet": (2, 3), "normal": (1, 1.5), "shock": (1.5, 3)}[self.static_duty][not self.is_ball]
        return {"thrust_spherical_roller": 4, "drawn_cup_needle_roller": 3}.get(self.type, by_duty)

    @quantity
    def nu40(self):
        return dict(TABLES["grades"])[int(self.ISO_VG.removeprefix("VG"))]

    @quantity
    def VI(self):
        return oil.viscosity_index(self.nu40, self.nu100) if "nu100" in self.case else 95

    @quantity
    def nu100(self):
        return oil.nu100_from_index(self.nu40, self.VI)

    @quantity
    def nu(self):
        return oil.viscosity(self.nu40, self.nu100, self.temperature)

    @quantity
    def nu1(self):
        return (45000 * self.n**-0.83 if self.n < 1000 else 4500 * self.n**-0.5) * self.Dpw**-0.5

    @quantity
    def kappa(self):
        return self.Lambda**1.3 if "Lambda" in self.case else self.nu / self.nu1

    @quantity
    def eC(self):
        if "lubrication" in self.case:
            return oil.annex_a(self.case, self.kappa, self.Dpw)
        return sum(oil.TABLE_13[self.contamination][self.Dpw >= 100]) / 2

    def _equations_31_to_42(self, kappa, eC):
        if kappa < 0.1:
            raise NoValueError("kappa is below 0.1")
        kappa = min(kappa, 4)
        exponent = 0.054381 if kappa < 0.4 else 0.19087 if kappa < 1 else 0.071739
        ratio = eC * self.Cu_set / self.P
        if self.is_ball:
            film = 2.5671 - (2.2649 if kappa < 0.4 else 1.9987) / kappa**exponent
            bracket, power = 1 - film**0.83 * (ratio / (3 if self.is_thrust else 1)) ** (1 / 3), -9.3
        else:
            film = 1.5859 - (1.3993 if kappa < 0.4 else 1.2348) / kappa**exponent
            bracket, power = 1 - film * (ratio / (2.5 if self.is_thrust else 1)) ** 0.4, -9.185
        return min(50, 0.1 * bracket**power) if bracket > 0 else 50

    @quantity
    def aISO(self):
        plain = self._equations_31_to_42(self.kappa, self.eC)
        if not (self.ep_additives and self.kappa < 1 and self.eC >= 0.2):
            return plain
        eC = oil.annex_a(self.case, 1, self.Dpw) if "lubrication" in self.case else self.eC
        return max(plain, min(3, self._equations_31_to_42(1, eC)))

    @quantity
    def a1(self):
        return read(TABLES["table_12"], 1, self.reliability)

    @quantity
    def Lnm(self):
        return self.a1 * self.aISO * self.L10

    @quantity
    def Lnmh(self):
        return self.Lnm * 1e6 / (60 * self.n)

    @quantity
    def Car(self):
        angle = radians(self.alpha)
        return (1.91 if self.groove_design == "thrust_type" else 2.37) * tan(angle) * (1 - 0.333 * sin(angle)) * self.C

    @quantity
    def Caa(self):
        return self.C if self.groove_design == "thrust_type" else 1.24 * self.C

    @quantity
    def L10_axial(self):
        return ((self.Caa if self.is_thrust else self.Car) / self.Fa) ** 3
