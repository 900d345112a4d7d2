"""The page on the architecture holds for the tree."""

import re

from tests.support import ROOT

ENGINE = ROOT / "engine" / "clausewise"
PAGE = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")


def test_every_file_that_the_walks_name_exists():
    walks = PAGE.partition("## Three walks")[2]
    named = [name for name in re.findall(r"`([a-z_]+/[\w./]*)`", walks) if "CODE" not in name]
    assert len(named) > 20
    assert [own for own in named if not (ENGINE / own).exists() and not (ROOT / own).exists()] == []


def test_no_folder_has_more_than_a_dozen_modules():
    folders = {path.parent for path in ENGINE.rglob("*.py")}
    sizes = {own.name: len([*own.glob("[!_]*.py")]) for own in folders}
    assert {name: size for name, size in sizes.items() if size > 12} == {}


def test_the_front_page_leads_to_every_page():
    front = (ROOT / "docs" / "README.md").read_text(encoding="utf-8")
    pages = [own.relative_to(ROOT / "docs").as_posix() for own in (ROOT / "docs").rglob("*.md")]
    assert [own for own in pages if f"({own})" not in front] == ["README.md"]
