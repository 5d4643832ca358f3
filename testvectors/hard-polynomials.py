#!/usr/bin/env python3
"""Writes data/vectors/hard-polynomials.jsonl. It needs python-flint.

Each polynomial is rounded to doubles, and FLINT's ball arithmetic then proves
the zeros of exactly those doubles to more digits than are written.
"""
import json
import math
import random
from fractions import Fraction
from pathlib import Path

from flint import ctx, fmpq, fmpq_poly, fmpz_poly

ctx.prec = 160
x = fmpq_poly([0, 1])


def with_zeros(zeros):
    return math.prod(x - zero for zero in zeros)


def exact(doubles):
    return fmpq_poly([fmpq(*Fraction(c).as_integer_ratio()) for c in reversed(doubles)])


def families():
    for n in 10, 18, 20, 40, 128:
        yield f"wilkinson-{n}", with_zeros(range(1, n + 1))
    for n in 16, 40, 128:
        yield f"chebyshev-{n}", fmpq_poly(fmpz_poly.chebyshev_t(n))
    for n, a in (7, 10), (32, 100), (128, 2**20):
        yield f"mignotte-{n}", x**n - 2 * (a * x - 1) ** 2
    for n in 29, 64, 128:
        yield f"unity-{n}", x**n - 1
    yield "multiple-4321", with_zeros([1] * 4 + [2] * 3 + [3] * 2 + [4])
    yield "multiple-i", (x**2 + 1) ** 4
    yield "multiple-beside", with_zeros([1] * 5 + [fmpq(9, 8)])
    yield "multiple-56", (x - 1) ** 56
    yield "multiple-128", (x**4 - 1) ** 31 * x**4
    yield "multiple-wide", (x - 1) ** 2 * (x**126 + 2**900 * x**60 + fmpq(1, 2**900))
    yield "cluster-rounded", with_zeros([fmpq(1, 10)] * 3 + [fmpq(7, 10)] * 2)
    yield "cluster-128", (x - 1) ** 128
    yield "cluster-tight", (x - 1) ** 6 * x**2 + fmpq(1, 2**400)
    yield "decades-3", exact([1, -1e20, 1e20, -1])
    yield "decades-21", with_zeros(fmpq(10) ** (3 * k) for k in range(-10, 11))
    yield "decades-edge", exact([1e-300, 1, 1e-300])
    draw = random.Random(1)
    yield "decades-128", exact([draw.uniform(-1, 1) * 10.0 ** draw.randint(-100, 100) for _ in range(129)])
    yield "random-128", exact([draw.gauss(0, 1) for _ in range(129)])


def digits(ball):
    return "0" if ball.contains(0) else ball.mid().str(30, radius=False)


with open(Path(__file__).parent / "data/vectors/hard-polynomials.jsonl", "w") as out:
    for name, polynomial in families():
        doubles = [float(Fraction(int(c.p), int(c.q))) for c in reversed(polynomial.coeffs())]
        zeros = [
            [digits(z.real), digits(z.imag), times]
            for z, times in exact(doubles).numer().complex_roots()
        ]
        print(json.dumps({"id": name, "poly": doubles, "zeros": zeros}, separators=(",", ":")), file=out)
