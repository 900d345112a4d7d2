"""A report as the output of a notebook cell."""

from html import escape

from clausewise.language import phrase
from clausewise.report.calculation.chapters import calculation_report
from clausewise.report.writers.html import to_html
from clausewise.runtime.outcome.model import Outcome


def notebook_html(outcome: Outcome) -> str:
    """In a frame, so that neither the report nor the notebook restyles the other."""
    page = to_html(calculation_report([(phrase("Calculation"), outcome)]))
    # Otherwise a link to a step would be resolved against the notebook's address.
    page = page.replace("<head>", '<head>\n<base href="about:srcdoc">', 1)
    title = escape(f"{outcome.program.main.id}: {outcome.verdict}")
    return (
        f'<iframe sandbox="" title="{title}" srcdoc="{escape(page)}" '
        'style="width: 100%; height: 640px; border: 0; resize: vertical"></iframe>'
    )
