"""Measures the speed and memory targets against their baselines, all in one run.

python tests/tools/benchmark.py [arrays] [single] [startup] [duty] [memory]
"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import bearinglife

BEARING = {"type": "deep_groove_ball", "C": 50900, "C0": 24000, "Cu": 1850, "f0": 13.2, "Dpw": 65, "nu": 20, "eC": 0.5}
ARGUMENTS = [f"{name}={value}" for name, value in BEARING.items()]
COMMAND = str(Path(sys.executable).with_name("bearinglife"))
RELATIVE_LOAD = [0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89]
E = [0.19, 0.22, 0.26, 0.28, 0.3, 0.34, 0.38, 0.42, 0.44]
Y = [2.3, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1]


def loads(count):
    """Random and unsorted, so that every branch of the chain is taken in every block."""
    random = np.random.default_rng(281)
    return {
        "Fr": random.uniform(500, 12000, count),
        "Fa": random.uniform(0, 4000, count),
        "n": random.uniform(100, 6000, count),
    }


def baseline(Fr, Fa, n, C=50900, C0=24000, Cu=1850, f0=13.2, Dpw=65, nu=20, eC=0.5):
    """The same chain in plain whole-array NumPy, with its limits. It picks constants first, and so each power once."""
    relative = f0 * Fa / C0
    above = Fa > np.interp(relative, RELATIVE_LOAD, E) * Fr
    P = np.where(above, 0.56 * Fr + np.interp(relative, RELATIVE_LOAD, Y) * Fa, Fr)
    kappa = nu / (np.where(n < 1000, 45000 * n**-0.83, 4500 * n**-0.5) * Dpw**-0.5)
    used = np.minimum(kappa, 4)
    factor = np.where(used < 0.4, 2.2649, 1.9987)
    exponent = np.where(used < 0.4, 0.054381, np.where(used < 1, 0.19087, 0.071739))
    with np.errstate(all="ignore"):
        bracket = 1 - (2.5671 - factor / used**exponent) ** 0.83 * (eC * Cu / P) ** (1 / 3)
        aISO = np.where(bracket > 0, np.minimum(0.1 * bracket**-9.3, 50), 50)
    life = np.where(kappa < 0.1, np.nan, aISO * (C / P) ** 3 * 1e6 / (60 * n))
    limits = [min(C0, 0.5 * C) < P, P < 0.01 * C, relative > 6.89, relative < 0.172, kappa > 4, aISO >= 50]
    return life, limits


def medians(rounds, **sides):
    """The median time of each side. They take turns, so that a busy moment hurts all alike."""
    times = {name: [] for name in sides}
    for _ in range(rounds):
        for name, side in sides.items():
            start = time.perf_counter()
            side()
            times[name].append(time.perf_counter() - start)
    return [statistics.median(found) for found in times.values()]


def report(what, measured, target, met):
    print(f"| {what} | {measured} | {target} | {'met' if met else 'MISSED'} |", flush=True)


def run(*command, **environment):
    """Runs a command and gives its peak memory in MB."""
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors, env=os.environ | environment)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        if process.returncode:
            sys.exit(f"{' '.join(command)} failed:\n{errors.read().decode()}")
    return usage.ru_maxrss / 1024


def arrays(folder):
    rows = loads(2_000_000)

    def ours():
        return bearinglife.calculate(BEARING | rows, want=["Lnmh"])

    np.testing.assert_allclose(ours()["Lnmh"], baseline(**rows)[0], rtol=1e-9)
    plain, own = medians(15, plain=lambda: baseline(**rows), own=ours)
    measured = f"{2 / own:.1f} million rows/s; baseline {2 / plain:.1f}; {plain / own:.2f} times"
    report("2 million rows through `calculate`", measured, "1.5 times", plain / own >= 1.5)


def single(folder):
    rows = loads(2_000_000)
    cases = [BEARING | {name: float(column[at]) for name, column in rows.items()} for at in range(20_000)]

    def ours():
        return [bearinglife.calculate(case, want=["Lnmh"])["Lnmh"] for case in cases]

    np.testing.assert_allclose(ours(), baseline(**rows)[0][: len(cases)], rtol=1e-9)
    plain, own = medians(9, plain=lambda: baseline(**rows), own=ours)
    cost = own / len(cases) / (plain / 2e6)
    report(
        "one case through `calculate`",
        f"{own / len(cases) * 1e6:.1f} µs; {cost:.0f} baseline rows",
        "100 rows",
        cost <= 100,
    )


def startup(folder):
    calc = (COMMAND, "calc", *ARGUMENTS, "Fr=3500", "Fa=1000", "n=800")
    warm_cache = {"BEARINGLIFE_CACHE": str(folder / "warm")}
    run(*calc, **warm_cache)
    numpy, warm, first = medians(
        11,
        numpy=lambda: run(sys.executable, "-c", "import numpy"),
        warm=lambda: run(*calc, **warm_cache),
        first=lambda: run(*calc, BEARINGLIFE_CACHE=tempfile.mkdtemp(dir=folder)),
    )
    for what, own, most in (("cache warm", warm, 2.5), ("first run", first, 15)):
        measured = f"{own * 1e3:.0f} ms; `import numpy` {numpy * 1e3:.0f} ms; {own / numpy:.1f} times"
        report(f"`calc`, {what}", measured, f"{most} times", own / numpy <= most)


def table(folder, count, suffix, weight="duration"):
    import polars as pl

    path = folder / f"{weight}-{count}.{suffix}"
    if not path.exists():
        weights = {"duration": 0.01, "timestamp": pl.int_range(count) / 16}
        frame = pl.DataFrame({name: column.round(1) for name, column in loads(count).items()})
        frame = frame.with_columns(**{weight: weights[weight]})
        frame.write_csv(path) if suffix == "csv" else frame.write_parquet(path)
    return str(path)


def duty(folder):
    for what, weight in (("steps", "duration"), ("a time series", "timestamp")):
        time_duty(what, table(folder, 10_000_000, "csv", weight))


def time_duty(kind, path):
    import polars as pl

    rows = loads(10_000_000)
    read, plain, call, command = medians(
        5,
        read=lambda: pl.read_csv(path),
        plain=lambda: baseline(**rows),
        call=lambda: bearinglife.duty(path, BEARING),
        command=lambda: run(COMMAND, "duty", path, *ARGUMENTS),
    )
    for what, own in (("function", call), ("command, with start-up", command)):
        measured = f"{own:.2f} s; Polars {read:.2f} s + baseline {plain:.2f} s"
        report(f"`duty` on a 10-million-row CSV of {kind}, {what}", measured, "their sum", own <= read + plain)


def memory(folder):
    for name in ("duty", "batch"):
        for suffix in ("csv", "parquet"):
            output = ["-o", str(folder / f"out.{suffix}"), "--want", "Lnmh"] if name == "batch" else []
            output += ["ep_additives=true"]  # it takes the evaluator's most wasteful path
            # A child's peak starts from its parent's size, so a small process starts each command.
            peaks = [
                float(
                    subprocess.check_output(
                        [
                            sys.executable,
                            __file__,
                            "--peak",
                            COMMAND,
                            name,
                            table(folder, count, suffix),
                            *ARGUMENTS,
                            *output,
                        ]
                    )
                )
                for count in (1_000_000, 10_000_000)
            ]
            measured = f"{peaks[0]:.0f} MB at 1 million rows, {peaks[1]:.0f} MB at 10 million"
            report(
                f"memory of `{name}`, {suffix}",
                measured,
                "under 500 MB, flat within 20 %",
                peaks[1] < min(500, 1.2 * peaks[0]),
            )


def main(arguments):
    if arguments[:1] == ["--peak"]:
        print(run(*arguments[1:]))
        return
    parts = {part.__name__: part for part in (arrays, single, startup, duty, memory)}
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}, NumPy {np.__version__}\n")
    print("| What | Measured | Target | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments or parts:
            parts[name](Path(folder))


if __name__ == "__main__":
    main(sys.argv[1:])
