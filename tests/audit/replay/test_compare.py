import pytest

from clausewise.audit.replay.compare import compare_records


@pytest.mark.parametrize(
    ("recorded", "computed", "differs"),
    [
        ("Gap 5.5e-05 m", "Gap 0.000055 m", False),
        ("Gap 5e-05 m", "Gap 0.00006 m", True),
        ("Long 2000000000000000 mm", "Long 2e+15 mm", False),
        ("Long 1234567890123456 mm", "Long 1.23456789012e+15 mm", False),
        ("Long 1234567890123456 mm", "Long 1.2346e+15 mm", False),
        ("Long 3000000000000000 mm", "Long 2e+15 mm", True),
        ("Item 1234567890123456", "Item 1234567890123457", True),
        ("Sheet 4.2.1e-05.", "Sheet 4.2.1e-05.", False),
    ],
)
def test_a_figure_in_a_text_may_be_spelt_with_an_exponent(recorded, computed, differs):
    records = (
        {"engine": "0.1.0", "texts": [{"name": "order", "text": text, "clause": "1"}]}
        for text in (recorded, computed)
    )
    assert bool(compare_records(*records).differences) == differs
