"""What the page says of a document's review."""

from clausewise.language import day, phrase
from clausewise.library.files import ApprovalFile
from clausewise.library.linking import Links
from clausewise.library.reviews.holding import holding_reviews, with_reviews
from clausewise.library.reviews.record import read_reviews, record_beside
from clausewise.problems import ClausewiseError
from clausewise.program import Program
from clausewise.report.phrases import review_text


def review_view(program: Program, links: Links) -> dict[str, str]:
    """Stale if any file's record has ceased to hold. It holds only if that of each file does."""
    holding = holding_reviews(links)
    files = {own.sha256: own for own in links.files()}
    lapsed = [text for own in files.values() if own.sha256 not in holding and (text := _lapse(own))]
    texts = [*lapsed, review_text(with_reviews(program, holding).sources)]
    status = "stale" if lapsed else "holds" if holding.keys() == files.keys() else "partly"
    return {"status": status if any(texts) else "none", "text": " ".join(filter(None, texts))}


def _lapse(file: ApprovalFile) -> str:
    try:
        record = record_beside(file)
        reviews = read_reviews(record) if record else []
    except ClausewiseError:
        return phrase("The record of review of {name} cannot be read.", name=file.header.id)
    if not reviews:
        return ""
    return phrase(
        "The rules of {name} have changed since they were reviewed on {date}.",
        name=file.header.id,
        date=day(max(own.date for own in reviews)),
    )
