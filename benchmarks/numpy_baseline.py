#!/usr/bin/env python3
"""What a researcher would write instead: the open five-state pool, vectorised in NumPy.

The work of examples/open-pool.yaml without its followed members: frailty model, health factors,
proportional rule, annuity plan, 1,912 entrants a year for 20 years. One thread.
Usage: numpy_baseline.py [PATHS] [SIZE_MULTIPLE]. Prints member-years per second as JSON.
"""
import csv
import json
import sys
import time
from pathlib import Path

import numpy as np
from scipy.linalg import expm

DATA = Path(__file__).resolve().parent.parent / "examples" / "data"
STATES = ["H", "M", "D", "MD", "Dead"]
START, YEARS, GROWTH, FIRST_AGE, CLOSING_AGE = 2022, 20, 1.03, 60, 110
FACTORS = np.array([1, 1.01, 1.02, 1.08])


def read(name):
    with open(DATA / name, newline="") as file:
        return list(csv.DictReader(file))


ROWS = read("sherris-wei-2021-frailty.csv")
FROM, TO = ([STATES.index(r[k]) for r in ROWS] for k in ("from", "to"))
BETA, AGE, TREND, FRAILTY = (
    np.array([float(r[k]) for r in ROWS]) for k in ("intercept", "age", "trend", "frailty"))


def matrices(year, frailty, last_age):
    """One-year matrices for males, indexed by age - FIRST_AGE."""
    ages = np.arange(FIRST_AGE, last_age + 1)[:, None]
    wave = (year - 1998) / 2 + 1
    generator = np.zeros((len(ages), 5, 5))
    generator[:, FROM, TO] = np.exp(BETA + AGE * ages + TREND * wave + FRAILTY * frailty) * np.expm1(AGE) / AGE
    generator[:, range(5), range(5)] = -generator.sum(axis=2)
    return expm(generator)


def annuities():
    """Annuity-due factors by year, age - FIRST_AGE and state."""
    span = CLOSING_AGE - FIRST_AGE
    factor = np.ones((YEARS + span + 2, span + 1, 4))
    for t in reversed(range(YEARS + span + 1)):
        alive = matrices(START + t, 0, CLOSING_AGE - 1)[:, :4, :4]
        factor[t, :-1] = 1 + np.einsum("aij,aj->ai", alive, factor[t + 1, 1:]) / GROWTH
    return factor


def path(rng, entrants, factor):
    age, state, fund, group = (np.empty(0, kind) for kind in (int, int, float, int))
    groups = entrants[3].max() + 1
    frailty, member_years, income = 0.0, 0, np.zeros((YEARS, groups * (YEARS + 1)))
    for t in range(YEARS):
        joining = (*entrants[:3], entrants[3] + groups * t)
        age, state, fund, group = map(np.concatenate, zip((age, state, fund, group), joining))
        p = matrices(START + t, frailty, 80 + t)[:, :4].reshape(-1, 5)
        frailty += rng.normal(0, np.sqrt(0.5))
        kept = np.c_[np.outer((1 - p[:, 4]) / (p[:, :4] @ FACTORS), FACTORS), np.zeros(len(p))]
        row, draw = age * 4 + state, rng.random(len(age))
        state = sum((draw > edge[row]).astype(int) for edge in p.cumsum(axis=1).T[:4])
        grown = fund * GROWTH
        own, weight = grown * kept[row, state], grown * p[row, 4]
        value = own + weight * ((grown.sum() - own.sum()) / weight.sum())
        member_years += len(age)
        alive = state < 4
        age, state, value, group = age[alive] + 1, state[alive], value[alive], group[alive]
        paid = value / factor[t + 1][age, state]
        income[t] = np.bincount(group, paid, income.shape[1])
        fund = value - paid
    return member_years, income


def main(paths=20, multiple=1):
    rows = read("zhou-dhaene-table1-members.csv")
    counts = [int(r["count"]) * multiple for r in rows]
    entrants = [np.repeat(column, counts) for column in (
        [int(r["age"]) - FIRST_AGE for r in rows], [STATES.index(r["state"]) for r in rows],
        [float(r["balance"]) for r in rows], range(len(rows)))]
    rng, factor = np.random.default_rng(1), annuities()
    began = time.perf_counter()
    member_years = sum(path(rng, entrants, factor)[0] for _ in range(paths))
    seconds = time.perf_counter() - began
    print(json.dumps({"memberYears": member_years, "seconds": seconds, "perSecond": member_years / seconds}))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
