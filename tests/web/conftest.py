"""A real Chromium, and `clausewise serve` on loopback."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support import approval_text
from tests.web.browsing import served, shows, visit

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE = 30_000  # milliseconds; only a failing test waits so long
HOOK = """
    inputs:
      F: {description: '<b id="planted">Load</b>', unit: UNIT, at_least: 0 kN, clause: "1"}
    checks:
      load: {description: '<b id="planted">Held</b>', kind: design, require: F <= 10 kN, clause: A}
"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if not chromium:
        leave = pytest.fail if "CLAUSEWISE_REQUIRE_BROWSER" in os.environ else pytest.skip
        leave("the page's tests need 'chromium' on PATH")
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture(scope="module")
def address(browser, tmp_path_factory):
    """A server whose library also holds a user's document, with editions in different units."""
    folder = tmp_path_factory.mktemp("library")
    editions = {
        "first": ("kN", "2020-01-01", "2024-12-31"),
        "second": ("N", "2025-01-01", "2030-12-31"),
    }
    for edition, (unit, start, end) in editions.items():
        text = approval_text(HOOK.replace("UNIT", unit), "T-1", edition, start, end)
        (folder / f"{edition}.yaml").write_text(text, encoding="utf-8")
    with served("--library", folder) as own:
        yield own


@pytest.fixture
def page(browser, address):
    """Every test also shows that no script fails, and that nothing is loaded from elsewhere."""
    faults, requested = [], []
    with browser.new_context(base_url=address, viewport={"width": 1400, "height": 900}) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: requested.append(request.url))
        yield page
    assert not faults
    assert all(url.removeprefix("blob:").startswith(address) for url in requested)


@pytest.fixture
def corbel(page):
    visit(page, "Z-16.32-482")
    shows(page, "PASS", "0.93")
    return page
