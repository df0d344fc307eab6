import numpy as np
import pytest
from scipy import stats

from jointcalc import InputError, studies
from jointcalc.catalog import registry

ZSEAL = registry.joint("zseal").example | {"axial_force": 0}
VARIED = {
    "zseal": "bolt_preload",
    "wedge": "seating_load",
    "rings": "preload",
    "nipple": "axial_force",
    "tube": "pressure",
    "bolt": "axial_load",
}


@pytest.mark.parametrize(("name", "vary"), [*VARIED.items(), ("rings", "max_pressure"), ("zseal", "flange_thickness")])
def test_the_solution_put_back_in_gives_the_target(name, vary):
    joint = registry.joint(name)
    target = 1.01 * joint.evaluate(joint.example)[joint.headline]
    found = registry.function("JOINT_SOLVE")(name, list(map(list, joint.example.items())), joint.headline, target, vary)
    assert joint.evaluate(joint.example, vary, found)[joint.headline] == pytest.approx(target, rel=1e-8)


def test_a_whole_number_is_the_first_that_reaches_the_target():
    count = studies.solve("zseal", ZSEAL, "depress_p", 11, "bolt_count")
    fewer, enough = registry.joint("zseal").evaluate(ZSEAL, bolt_count=[count - 1, count])["depress_p"]
    assert count == round(count) and fewer < 11 <= enough


def test_no_solution_in_range_is_said():
    with pytest.raises(InputError, match="bolt_preload") as raised:
        studies.solve("zseal", ZSEAL, "depress_p", 20, "bolt_preload", 1000, 2000)
    assert raised.value.code == "#NUM!"


def test_sensitivities_are_ranked_and_obey_the_scaling_law():
    found, inputs = studies.sensitivity("zseal", ZSEAL, "depress_p"), registry.joint("zseal").inputs
    assert found["bolt_preload"] == pytest.approx(1, abs=1e-6)
    assert list(map(abs, found.values())) == sorted(map(abs, found.values()), reverse=True)
    assert sum(value for name, value in found.items() if inputs[name].kind.unit == "mm") == pytest.approx(-2, abs=1e-3)


@pytest.mark.parametrize(("shape", "exact"), [("normal", stats.norm(1, 0.1)), ("uniform", stats.uniform(0.7, 0.6))])
def test_the_scatter_of_a_linear_result_is_the_inputs_own(shape, exact):
    nominal = registry.joint("zseal").evaluate(ZSEAL)["depress_p"]
    found = studies.scatter("zseal", ZSEAL, [["bolt_preload", "30 %", shape]], "depress_p", 0.85 * nominal, 200_000)
    assert list(found.percentiles.values()) == pytest.approx(
        nominal * exact.ppf(np.array(list(found.percentiles)) / 100), rel=0.01
    )
    assert found.chance == pytest.approx(exact.cdf(0.85), abs=0.003)
    assert found.interval == pytest.approx(stats.binomtest(found.misses, found.samples).proportion_ci())


def test_the_scatter_is_seeded():
    def run(seed):
        return studies.scatter("zseal", ZSEAL, {"pipe_wall": 0.4}, "depress_p", None, 1000, seed)

    assert run(3) == run(3) != run(4)


def test_impossible_samples_are_counted_as_misses():
    found = studies.scatter("zseal", ZSEAL, [["pipe_wall", 8, "uniform"]], "depress_p", 1e-9, 20_000)
    assert found.impossible / found.samples == pytest.approx(0.25, abs=0.01)
    assert found.misses == found.impossible
