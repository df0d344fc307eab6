import pytest

import jointcalc


def test_a_psi_on_a_square_inch_is_a_pound():
    assert jointcalc.PLUG_THRUST("1 psi", "1.128379 in") == pytest.approx(4.44822, rel=1e-5)


def test_without_a_grip_nothing_is_checked():
    assert jointcalc.PLUG_VALUE({"bore_diameter": 20, "pressure": 10}, "verdict") == "NOT CHECKED"
