import functools
import math
import xml.dom.minidom

import numpy as np
import pandas as pd
import pytest

import fairpool

REGISTER = pd.DataFrame(
    {"id": ["007", "NA", "=é"], "balance": [1000, 3000, 1e5], "q": 0.1, "died": [True, False, False]}
)
SCENARIO = {"start": 2022, "years": 2, "paths": 2, "interest": 0.03, "model": "sherris-wei", "plan": "annuity"}
MEMBERS = pd.DataFrame({"id": ["a", "b"], "age": [70, 80], "balance": 1000, "count": 20, "units": [1, 3]})
SHARES = np.array([1, 3, 4])


@functools.cache
def factorial(n):
    return n * factorial(n - 1) if n else 1


def test_a_function_takes_its_helpers_and_variables_with_it_and_names_stay_text():
    total = math.fsum

    def fixed(pool, outcome, n=1):
        assert xml.dom.minidom.parseString("<a/>")
        return factorial(n) * outcome.total * SHARES / total(share for share in SHARES)

    result = fairpool.settle(REGISTER, fixed)
    assert list(result.credits["credit"]) == [125, 375, 500]
    assert list(result.credits["id"]) == list(REGISTER["id"])
    assert result.json["rule"] == "fixed"


def test_functions_and_a_formula_of_the_users_column_agree(tmp_path):
    rules = [
        {"id": "linear", "weight": "max(units, 0)^2"},
        {"id": lambda pool, power=1: pool["units"] ** power, "power": 2},
        lambda pool: pool["units"] * pool["units"],
    ]
    race = fairpool.compare(SCENARIO, rules, members=MEMBERS, vary={"interest": np.array([0, 0.02])}, out=tmp_path)
    values = race.pool["presentValue"].to_numpy().reshape(2, 3)
    np.testing.assert_allclose(values, values[:, [0, 0, 0]], rtol=1e-12)
    assert race._repr_html_().count("<") == 2
    assert fairpool._command.launch(["repeat", str(tmp_path)]).returncode == 0


def test_solve_finds_the_fee_that_leaves_nine_tenths():
    # In one year under no sharing, everything but the fee comes back.
    scenario = {**SCENARIO, "years": 1, "rule": "none", "members": MEMBERS}
    found = fairpool.solve(scenario, "fee", (0, 0.5), "moneysWorth>=0.9")
    assert found.json["value"] == pytest.approx(0.1, abs=2e-3)
    assert len(found.steps) > 2


def test_a_fault_is_an_exception_with_the_functions_own_line():
    def faulty(pool):
        return 1 / 0

    line = faulty.__code__.co_firstlineno + 1
    with pytest.raises(fairpool.FairpoolError, match=f"test_client.py, line {line}: ZeroDivisionError"):
        fairpool.simulate(SCENARIO, rule=faulty, members=MEMBERS)


def test_a_bias_of_a_millionth_is_caught():
    @fairpool.rule(claims=["fair"])
    def biased(pool, outcome, bias=1e-6):
        return outcome.loss * (1 + bias)

    warned = pytest.warns(fairpool.FairpoolWarning, match="'bias' was never varied")
    with warned, pytest.raises(AssertionError, match=r"(?s)biased fails fair.*fair FAILS.*member 1") as failure:
        fairpool.assert_verified(biased)
    assert "self-sustaining" not in str(failure.value)
