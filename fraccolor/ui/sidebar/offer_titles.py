"""The readings on offer, each in words that tell it from the others."""

from collections.abc import Sequence

from fraccolor.graphs.account import spoken
from fraccolor.graphs.choice import DATE_ORDERS, Offer
from fraccolor.graphs.reading import TITLES

_MAX_COLUMNS = 6


def offer_titles(offers: Sequence[Offer]) -> list[str]:
    """Give a title in Markdown for each offer. A radio goes by its texts, so they all differ."""
    titles: list[str] = []
    for offer in offers:
        details = _details(offer, offers)
        title = TITLES[offer.format] + (f" ({'; '.join(details)})" if details else "")
        titles.append(f"{title}, reading {len(titles) + 1}" if title in titles else title)
    return titles


def _details(offer: Offer, offers: Sequence[Offer]) -> list[str]:
    own = offer.in_full
    alike = [other.in_full for other in offers if other.in_full.format == own.format]
    details = []
    if own.sheet and any(other.in_full.sheet not in (own.sheet, None) for other in offers):
        details.append(f"from {_verbatim(own.sheet)}")
    if any(offer.headings) and any(other.headings != offer.headings for other in offers):
        details.append(", ".join(map(_verbatim, filter(None, offer.headings[:_MAX_COLUMNS]))))
    elif own.columns and offer.headings and any(other.columns != own.columns for other in alike):
        details.append("columns " + ", ".join(map(str, own.columns[:_MAX_COLUMNS])))
    if own.header_row is not None and any(
        o.header_row not in (own.header_row, None) for o in alike
    ):
        details.append("below a header" if own.header_row else "with no header")
    if any(other.within != own.within for other in alike):
        joined = f"joined within {own.within or 0:g} {offer.unit}".rstrip()
        details.append(joined if own.within else "borders alone")
    if own.date_order:
        details.append(DATE_ORDERS[own.date_order].lower())
    return details


def _verbatim(text: str) -> str:
    """Set a piece of the file as code, where Markdown reads nothing as markup."""
    return "`" + spoken(text).replace("`", "'") + "`"
