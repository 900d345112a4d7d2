import re

from clausewise.library.catalogue import Library
from tests.support import ROOT


def test_no_id_or_maker_is_named_in_the_engine():
    words = [*map(re.escape, Library.open().ids), "ESZ", "GUMBA", "Calenberg", "DIBt", r"\bbearing"]
    pattern = re.compile("|".join(words))
    sources = (ROOT / "engine").rglob("*.py")
    assert [path.name for path in sources if pattern.search(path.read_text("utf-8"))] == []
