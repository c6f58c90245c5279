"""Nothing is lost, a refusal changes nothing and no user gains a right, whatever the order of commands.

SEQUENCES and SEED choose the run. `npm run sequences` makes it a long one, from a new seed.
"""

import logging
import os

import pytest
from hypothesis import HealthCheck, seed, settings
from hypothesis.stateful import run_state_machine_as_test
from sequences.house import House
from sequences.machine import Sequences

COUNT = int(os.environ.get("SEQUENCES", "60"))
SEED = int(os.environ.get("SEED", "1"))


@pytest.mark.filterwarnings("ignore:It looks like `register_random`")
def test_random_sequences_keep_the_promises(hass, entry, file, caplog):
    # Both would take most of the time.
    hass.loop.set_debug(False)
    caplog.set_level(logging.CRITICAL)
    caplog.set_level(logging.CRITICAL, "homeassistant")

    house = House(hass, entry, file)
    hass.loop.run_until_complete(house.move_in())
    started = 0

    @seed(SEED)
    def start_sequence():
        nonlocal started
        started += 1
        if started % 500 == 0:
            print(f"{started} of {COUNT}", flush=True)
        return Sequences(house)

    options = settings(
        max_examples=COUNT,
        stateful_step_count=25,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(start_sequence, settings=options)
    print(f"{started} sequences from seed {SEED}")
    assert started >= COUNT
