"""Solutions as a table for a notebook."""

from collections.abc import Iterable, Sequence
from html import escape

from ._listing import Listing
from ._ring import Ring
from ._solution import Solution

# A longer table is not read, and would bloat the notebook.
MOST_ROWS = 100


def _row(tag: str, cells: Iterable[object]) -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(str(cell))}</{tag}>' for cell in cells)}</tr>"


def html_table(caption: str, ring: Ring, solutions: Sequence[Solution]) -> str:
    if len(solutions) > MOST_ROWS:
        caption += f"; the first {MOST_ROWS} are shown"
    shown, listing = enumerate(solutions[:MOST_ROWS]), Listing(ring)
    rows = "\n".join(_row("td", [i, *one._shown(listing), one.multiplicity]) for i, one in shown)
    definitions = "".join(f"\n<p>{escape(line)}</p>" for line in listing.definitions())
    return (
        f"<table>\n<caption>{escape(caption)}</caption>\n"
        f"<thead>{_row('th', ['', *ring.names, 'multiplicity'])}</thead>\n"
        f"<tbody>\n{rows}\n</tbody>\n</table>{definitions}"
    )
