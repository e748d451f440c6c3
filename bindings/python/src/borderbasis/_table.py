"""Solutions as a table for a notebook."""

from collections.abc import Iterable, Sequence
from html import escape

from ._solution import Solution

# A longer table is not read, and would bloat the notebook.
MOST_ROWS = 100


def _row(tag: str, cells: Iterable[object]) -> str:
    return f"<tr>{''.join(f'<{tag}>{escape(str(cell))}</{tag}>' for cell in cells)}</tr>"


def html_table(caption: str, names: Sequence[str], solutions: Sequence[Solution]) -> str:
    if len(solutions) > MOST_ROWS:
        caption += f"; the first {MOST_ROWS} are shown"
    shown = enumerate(solutions[:MOST_ROWS])
    rows = "\n".join(_row("td", [i, *one.text, one.multiplicity]) for i, one in shown)
    return (
        f"<table>\n<caption>{escape(caption)}</caption>\n"
        f"<thead>{_row('th', ['', *names, 'multiplicity'])}</thead>\n"
        f"<tbody>\n{rows}\n</tbody>\n</table>"
    )
