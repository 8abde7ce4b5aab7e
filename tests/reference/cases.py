"""Random cases of every type, within and a little beyond the ranges of the standard."""

from math import asin, cos, exp, log, pi, radians

from reference import oil

ANGLES = {
    "deep_groove_ball": [0],
    "filling_slot_ball": [0],
    "insert_ball": [0],
    "angular_contact_ball": [(5, 45), 15, 40],
    "self_aligning_ball": [(6, 25)],
    "magneto_ball": [0],
    "thrust_ball": [(45.5, 89), 60, 90],
    "cylindrical_roller": [0],
    "needle_roller": [0],
    "drawn_cup_needle_roller": [0],
    "tapered_roller": [(8, 30)],
    "spherical_roller": [(6, 20)],
    "thrust_cylindrical_roller": [90],
    "thrust_needle_roller": [90],
    "thrust_tapered_roller": [(46, 89), 90],
    "thrust_spherical_roller": [(46, 65)],
}


def random_case(kind, chance):
    def spread(low, high):
        return exp(chance.uniform(log(low), log(high)))

    is_ball, is_thrust = kind.endswith("ball"), kind.startswith("thrust")
    alpha = chance.choice(ANGLES[kind])
    alpha = chance.uniform(*alpha) if isinstance(alpha, tuple) else alpha
    Dpw, ratio = spread(20, 900), chance.uniform(0.04, 0.33)
    size, Z = ratio * Dpw, int(chance.uniform(0.6, 0.95) * pi / asin(ratio))
    case = {"type": kind, "alpha": alpha, "Dpw": Dpw, "Z": Z}
    case |= {"Dw": size} if is_ball else {"Dwe": size, "Lwe": size * chance.uniform(0.8, 3)}
    layouts = [{}, {}, {"arrangement": "tandem", "count": chance.randint(2, 4)}]
    if is_thrust:
        layouts += [{"direction": "double"}] * 2 + [{"i": 2}]
    elif kind in ("self_aligning_ball", "spherical_roller"):
        layouts = [{}, {}, {"i": 1}]
    elif kind != "magneto_ball":
        layouts += [{"arrangement": "paired"}, {"i": 2}]
    case |= chance.choice(layouts)
    if is_ball and kind not in ("self_aligning_ball", "magneto_ball") and chance.random() < 0.25:
        case |= {"ri": size * chance.uniform(0.505, 0.56), "re": size * chance.uniform(0.51, 0.57)}
    load = Z * size**2 * spread(0.1, 10)
    if is_thrust:
        case |= {"Fa": load, "Fr": 0 if alpha == 90 else load * cos(radians(alpha)) * spread(0.05, 3)}
    else:
        case |= {"Fr": load, "Fa": load * chance.choice([0, spread(0.05, 3), spread(0.05, 3)])}
    if is_ball and chance.random() < 0.3:
        case |= {"C0": Z * size**2 * spread(10, 15), "f0": chance.uniform(11, 16)}
    nu40 = spread(15, 700)
    oils = [{"nu": spread(2, 300)}, {"Lambda": spread(0.15, 4)}]
    for grade in ({}, {"VI": chance.uniform(60, 180)}, {"nu100": nu40**0.53 * chance.uniform(0.8, 1.3)}):
        oils.append({"nu40": nu40, "temperature": chance.uniform(10, 110)} | grade)
    fine = chance.randint(8, 19)
    code = f"-/{fine + chance.randint(2, 4)}/{fine}"
    dirt = [
        {"eC": chance.random()},
        {"contamination": chance.choice(list(oil.TABLE_13))},
        {"lubrication": "grease", "cleanliness": chance.choice(list(oil.GREASE))},
        {"lubrication": chance.choice(["oil_filtered", "oil_bath"]), "cleanliness": code},
    ]
    case |= chance.choice(oils) | chance.choice(dirt)
    reliability = chance.choice([90, chance.uniform(90, 99.95)])
    return case | {"n": spread(20, 10000), "reliability": reliability, "ep_additives": chance.random() < 0.4}
