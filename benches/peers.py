#!/usr/bin/env python3
"""Times sturm against FLINT, PARI/GP and MPSolve on the same polynomials, and prints Markdown tables.

    apt-get install pari-gp mpsolve && pip install python-flint
    cargo build --release && benches/peers.py [WORD...]

Only cases whose names hold one of the words are run. A peer that is not installed is left out.
In the first table all find every real root to 64 bits, but MPSolve, which isolates all complex roots and refines none.
FLINT and PARI are timed around the call alone: the least of several runs for FLINT, and the mean for PARI. sturm and
MPSolve are timed as processes, with reading and printing, less their time on a linear polynomial: the median of several.
"""

import ctypes
import json
import math
import multiprocessing
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

STURM = Path(__file__).resolve().parent.parent / "target/release/sturm"
TIME_LIMIT = 10
RESOLUTION = 1e-4
sys.set_int_max_str_digits(0)
rng = random.Random(2026)


def written(coefficients, x="x"):
    return "(" + "+".join(f"({c})*{x}^{k}" for k, c in enumerate(coefficients) if c) + ")"


def signed(bits):
    return (rng.getrandbits(bits) | 1) * rng.choice([-1, 1])


def dense(degree, bits, x="x"):
    return written([signed(bits) for _ in range(degree + 1)], x)


def mandelbrot(steps):
    return "1" if steps == 0 else f"(x*{mandelbrot(steps - 1)}^2+1)"


ROOTS = {
    "dense 100": dense(100, 32),
    "dense 1000": dense(1000, 32),
    "dense 200, 2000 bits": dense(200, 2000),
    "Wilkinson 100": "wilkinson(100)",
    "Wilkinson 400": "wilkinson(400)",
    "Chebyshev 100": "chebyshev(100)",
    "Chebyshev 500": "chebyshev(500)",
    "Laguerre 200": "laguerre(200)",
    "Mandelbrot 255": mandelbrot(8),
    "f g² h³, 300": f"{dense(50, 16)}*{dense(50, 16)}^2*{dense(50, 16)}^3",
    "Mignotte 100": "mignotte(100, 101)",
    "Mignotte 300": "mignotte(300, 16383)",
    "monic 200, 2000 bits": f"x^200+{dense(199, 2000)}",
    "monic 50, 20000 bits": f"x^50+{dense(49, 20000)}",
    "dense 100, shifted by 1000": dense(100, 32, "(x-1000)"),
    "dense 200, shifted by 10⁶": dense(200, 32, "(x-1000000)"),
    "Wilkinson 100, plus 1": "wilkinson(100)+1",
    "100 fractions": "*".join(f"({abs(signed(20))}x+{signed(20)})" for _ in range(100)),
    "40 pairs 10⁻³⁰ apart": "*".join(f"((7x-{k})^2-2e-60)" for k in range(1, 41)),
    "two Mignottes, dense factor": f"mignotte(40, 101)*mignotte(60, 33)*{dense(100, 16)}",
    "60 roots over 600 decades": "*".join(f"(x^2-3e{40 * k})" for k in range(-15, 15)),
    "coefficients over 900 decades": written([signed(20) * 10 ** (k * (120 - k) // 4) for k in range(121)]),
    "sparse 2000, 8 terms": "x^2000+" + "+".join(f"({signed(30)})*x^{k}" for k in [0, *rng.sample(range(1, 2000), 6)]),
    "Hermite 200": "hermite(200)",
    "dense 10, 100,000 bits": dense(10, 100_000),
    "60 roots, 5 decades apart": "*".join(f"(x^2-7*10^{10 * k}-3)" for k in range(30)),
}
CHAINS = {
    "dense 100": ROOTS["dense 100"],
    "dense 200": dense(200, 32),
    "Wilkinson 100": "wilkinson(100)",
    "Chebyshev 100": "chebyshev(100)",
    "Laguerre 100": "laguerre(100)",
}


INTERVALS = {
    "Chebyshev 1000": ("chebyshev(1000)", "[3/10,31/100]"),
    "Laguerre 500": ("laguerre(500)", "[20,22]"),
    "Wilkinson 500, plus 1": ("wilkinson(500)+1", "[401/2,405/2]"),
    "dense 3000": (dense(3000, 32), "[-1/2,0]"),
    "Mandelbrot 1023": (mandelbrot(10), "[-9/5,-17/10]"),
}
DIGITS = {name: ROOTS[name] for name in ["dense 100", "Chebyshev 100", "Mandelbrot 255", "Mignotte 100"]}
COMPLEX = {name: ROOTS[name] for name in ["dense 100", "dense 1000", "Mandelbrot 255", "f g² h³, 300", "Mignotte 100"]}
COMPLEX |= {"x¹⁰⁰⁰ − 1": "x^1000-1", "x²⁰⁰⁰ + x + 1": "x^2000+x+1"}


def once(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def least(action):
    times = []
    while len(times) < 60 and sum(times) < 0.6:
        times.append(once(action))
    return min(times)


def beyond_starting(whole, idle):
    """Seconds by which `whole` outlasts `idle`, as the median over pairs of runs.

    Starting can take longer than the work and vary by as much, so a difference of least times is not steady.
    """
    differences = []
    deadline = time.perf_counter() + 2
    while len(differences) < 100 and time.perf_counter() < deadline:
        differences.append(once(whole) - once(idle))
    return max(statistics.median(differences), RESOLUTION)


def sturm(arguments, text, keep=subprocess.PIPE):
    line = [STURM, *arguments, "--file", "-", "--format", "json"]
    return subprocess.run(line, input=text.encode(), stdout=keep, check=True).stdout


def time_sturm(arguments, coefficients):
    text = "".join(f"{c:+}*x^{k}" for k, c in enumerate(coefficients) if c)
    return beyond_starting(
        lambda: sturm(arguments, text, subprocess.DEVNULL),
        lambda: sturm(arguments, "x", subprocess.DEVNULL),
    )


def flint_call(coefficients, chain, bits):
    """Seconds and the number of distinct roots. python-flint wraps neither function, so they are called directly."""
    import flint

    shipped = (Path(flint.__file__).parents[1] / "python_flint.libs").glob("libflint*")
    library = ctypes.CDLL(str(next(shipped)))
    library._arb_vec_init.restype = ctypes.c_void_p

    def native(p):
        struct = ctypes.create_string_buffer(24)
        library.fmpz_poly_init(struct)
        library.fmpz_poly_set_str(struct, p.encode())
        return struct

    def spelt(values):
        return f"{len(values)}  " + " ".join(map(str, values))

    whole, counts = flint.fmpz_poly(coefficients), []
    if chain:
        p = native(spelt(coefficients))
        return least(lambda: counts.append(library.fmpz_poly_num_real_roots_sturm(p))), counts[0]
    parts = [native(spelt(part.coeffs())) for part, _ in whole.factor_squarefree()[1]]
    space = ctypes.c_void_p(library._arb_vec_init(ctypes.c_long(len(coefficients))))

    def solve():
        whole.factor_squarefree()
        counts.append(sum(library.arb_fmpz_poly_real_roots(space, part, 0, ctypes.c_long(bits)) for part in parts))

    return least(solve), counts[0]


def time_flint(coefficients, distinct, chain=False, bits=64):
    with multiprocessing.Pool(1) as pool:
        try:
            seconds, count = pool.apply_async(flint_call, (coefficients, chain, bits)).get(TIME_LIMIT)
        except (multiprocessing.TimeoutError, ImportError):
            return None
    assert count == distinct, f"FLINT finds {count} roots and sturm {distinct}"
    return seconds


def time_pari(coefficients, total, call="#polrootsreal(p)", bits=64):
    script = (
        f"default(realbitprecision, {bits}); p = Polrev({coefficients}); runs = 0; start = getwalltime();"
        f"until(getwalltime() > start + 400, found = {call}; runs++);"
        'print(found, " ", runs, " ", getwalltime() - start)\n'
    )
    done = subprocess.run(["gp", "-qf", "-s", "2G"], input=script, text=True, capture_output=True, timeout=TIME_LIMIT)
    found, runs, milliseconds = map(int, done.stdout.split())
    assert found == total, f"PARI finds {found} roots and sturm {total}"
    return milliseconds / runs / 1000


def time_mpsolve(coefficients, goal=("-Gi", "-o1000")):
    """Like sturm, it is not charged for starting."""
    with tempfile.TemporaryDirectory() as folder:
        whole = mpsolve_call(Path(folder, "whole.pol"), coefficients, goal)
        idle = mpsolve_call(Path(folder, "idle.pol"), [-1, 1], goal)
        return beyond_starting(whole, idle)


def mpsolve_call(path, coefficients, goal):
    """Writes the polynomial to `path`, and returns a function that runs MPSolve on it."""
    terms = [f"{k} {c}" for k, c in enumerate(coefficients) if c]
    path.write_text("\n".join([f"Degree={len(coefficients) - 1};", "Monomial;", "Real;", "Integer;", "Sparse;", *terms, ""]))
    line = ["mpsolve", "-as", *goal, "-j1", path]
    return lambda: subprocess.run(line, capture_output=True, timeout=TIME_LIMIT, check=True)


def attempt(program, timer, *arguments):
    try:
        return timer(*arguments) if shutil.which(program) else None
    except (subprocess.TimeoutExpired, subprocess.CalledProcessError):
        return None


def table(cases, peers, arguments, time_peers):
    print(f"\n| ms | {' | '.join(peers)} | sturm | ratio |\n| --- |{' ---: |' * (len(peers) + 2)}")
    ratios = []
    for name, expression in cases.items():
        if sys.argv[1:] and not any(word in name for word in sys.argv[1:]):
            continue
        expression, within = (expression, []) if isinstance(expression, str) else (expression[0], ["--in", expression[1]])
        counted = json.loads(sturm(["count", *within], expression))
        fractions = [[*map(int, c.split("/")), 1][:2] for c in counted["polynomial"]["coefficients"]]
        common = math.lcm(*(below for _, below in fractions))
        coefficients = [above * common // below for above, below in fractions]
        theirs, ours = time_peers(coefficients, counted), time_sturm([*arguments, *within], coefficients)
        ratios += [ours / min(filter(None, theirs))] if any(theirs) else []
        cells = [f"{seconds * 1000:.1f}" if seconds else "–" for seconds in [*theirs, ours]]
        print(f"| {name} | {' | '.join(cells)} | {f'{ratios[-1]:.2f}' if any(theirs) else '–'} |", flush=True)
    if ratios:
        print(f"\nGeometric mean {math.prod(ratios) ** (1 / len(ratios)):.2f}, worst {max(ratios):.2f}.")


if __name__ == "__main__":
    table(
        ROOTS,
        ["FLINT", "PARI", "MPSolve"],
        ["roots", "--digits", "19"],
        lambda p, counted: [
            time_flint(p, counted["distinct"]),
            attempt("gp", time_pari, p, counted["with_multiplicity"]),
            attempt("mpsolve", time_mpsolve, p),
        ],
    )
    table(CHAINS, ["FLINT"], ["signs"], lambda p, counted: [time_flint(p, counted["distinct"], chain=True)])
    table(
        INTERVALS,
        ["PARI"],
        ["count"],
        lambda p, counted: [attempt("gp", time_pari, p, counted["distinct"], f"polsturm(p, {counted['interval']})")],
    )
    table(
        DIGITS,
        ["FLINT", "PARI"],
        ["roots", "--digits", "10000"],
        lambda p, counted: [
            time_flint(p, counted["distinct"], bits=33220),
            attempt("gp", time_pari, p, counted["with_multiplicity"], "#polrootsreal(p)", 33220),
        ],
    )
    table(
        COMPLEX,
        ["PARI", "MPSolve"],
        ["roots", "--complex", "--digits", "19"],
        lambda p, _: [attempt("gp", time_pari, p, len(p) - 1, "#polroots(p)"), attempt("mpsolve", time_mpsolve, p, ("-Ga", "-o19"))],
    )
