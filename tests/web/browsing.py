"""What the tests of the page do alike."""

import base64
import re
import subprocess
import sys
from contextlib import contextmanager

from playwright.sync_api import expect

MARKUP = '<img src="x" id="planted"><b>B3</b>'
LOGO = base64.b64decode(  # a PNG of one pixel
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGMQd60CAAFNANc4jzo5AAAAAElFTkSuQmCC"
)


def visit(page, approval, date="2026-03-02"):
    page.goto(f"/?approval={approval}&date={date}")
    expect(page.locator("#form h2").first).to_be_visible()


def field(page, name):
    return page.locator(f'[id="inputs.{name}"]')


def shows(page, verdict, utilisation=None):
    expect(page.locator("#verdict > strong")).to_have_text(verdict)
    if utilisation:
        expect(page.locator("#verdict .number")).to_have_text(utilisation)


def downloaded(page, folder, action):
    with page.expect_download() as download:
        action()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


@contextmanager
def served(*arguments, port=0):
    """`clausewise serve` on loopback. Gives its address."""
    command = [sys.executable, "-m", "clausewise", "serve", "--port", str(port), *arguments]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()
