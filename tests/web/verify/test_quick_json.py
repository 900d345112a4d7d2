import math
import random

import pytest

from clausewise.runtime.outcome.record import to_json
from clausewise.web.verify.quick_json import json_bytes


def test_it_writes_the_bytes_of_the_command_line():
    draw = random.Random(1)
    figures = [draw.uniform(-1, 1) * 10.0**power for power in range(-30, 30) for _ in range(20)]
    figures += [10.0**power for power in range(-30, 30)] + [0.0, -0.0, 10**30, True, None]
    texts = [chr(code) for code in (*range(300), 0x2028, 0x2030, 0x1F600)]
    for own in (*figures, *texts):
        for data in (own, [own, {}], {"a": [], "b": {str(own): own}}):
            assert json_bytes(data) == to_json(data).encode()


@pytest.mark.parametrize("figure", [math.nan, math.inf, -math.inf])
def test_what_json_cannot_hold_is_refused(figure):
    with pytest.raises(ValueError, match="JSON compliant"):
        json_bytes({"utilisation": figure})
