"""The time from a save to the desk's page: `python -m tests.benchmarks.desk`."""

import os
import shutil
import statistics
import tempfile
import time
from pathlib import Path

from playwright.sync_api import sync_playwright

from tests.papers import write_pdf
from tests.support import ROOT
from tests.web.browsing import served
from tests.web.conftest import QUIET
from tests.web.desk.editing import post_text, save

SAVES = 5
# The moments at which the old results go, the new rules stand, and the examples are back.
MOMENTS = """(word) => { window.moments = new Promise((done) => {
  const rules = document.getElementById("desk-rules").shadowRoot.getElementById("sheet");
  const examples = document.getElementById("desk-examples");
  const steps = [() => !examples.firstChild, () => rules.textContent.includes(word),
    () => examples.firstChild];
  const moments = [];
  const observer = new MutationObserver(() => {
    while (steps[moments.length]?.()) moments.push(Date.now() / 1000);
    if (moments.length === steps.length) done(moments);
  });
  for (const node of [rules, examples]) observer.observe(node, { childList: true });
}); }"""


def delays(page, path, number):
    word, text = f"save{number}", path.read_text(encoding="utf-8")
    head, inputs, rest = text.partition("\ninputs:")
    page.evaluate(MOMENTS, word)
    time.sleep(0.5 + number * 0.06)  # so that saves fall anywhere between two of the page's looks
    start = time.time()
    save(path, head + inputs + rest.replace("description: ", f"description: {word} ", 1))
    return [moment - start for moment in page.evaluate("window.moments")]


def main():
    corbel = (ROOT / "approvals/Z-16.32-482/summary.yaml").read_text(encoding="utf-8")
    texts = {"post.yaml": post_text(), "corbel.yaml": corbel.replace("id: Z-16", "id: Copy-16")}
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        paths = [save(Path(folder, name), text) for name, text in texts.items()]
        write_pdf(Path(folder, "post.pdf"))
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        with served("--library", folder) as address:
            page = browser.new_page()
            for path in paths:
                page.goto(f"{address}desk?file=1/{path.name}")
                page.wait_for_selector("#desk-examples h2")
                runs = [delays(page, path, number) for number in range(SAVES)]
                gone, rules, whole = map(statistics.median, zip(*runs, strict=True))
                print(f"{path.name}: gone {gone:.1f} s, rules {rules:.1f} s, all {whole:.1f} s")
    print(f"Medians of {SAVES} saves, at a load average of {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
