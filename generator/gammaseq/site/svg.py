"""Saving a matplotlib figure as two SVG files, for the light theme and the dark."""

import io
import re
from collections.abc import Callable
from pathlib import Path

from matplotlib import style
from matplotlib.figure import Figure

# Figures are drawn once, in the light colours; the dark file is the same text with others.
INK, FAINT, BLUE, ORANGE, GREEN = "#1f2430", "#d5d9e0", "#1a5fb4", "#c64600", "#1b7a4b"
_DARK = {INK: "#dfe3ec", FAINT: "#454b5a", BLUE: "#7db4ff", ORANGE: "#ffa45c", GREEN: "#62d29a"}

_STYLE = {
    "font.size": 12,
    "svg.hashsalt": "gammaseq",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "grid.color": FAINT,
    "legend.frameon": False,
    **dict.fromkeys(
        ["text.color", "axes.edgecolor", "axes.labelcolor", "xtick.color", "ytick.color"], INK
    ),
}

Drawing = Callable[[Figure], None]


def write(draw: Drawing, folder: Path, name: str) -> None:
    # From the defaults, so that no matplotlibrc of the user's reaches the output.
    with style.context(["default", _STYLE]):
        figure, stream = Figure(figsize=(6.8, 3.8)), io.StringIO()
        figure.subplots_adjust(left=0.125, right=0.97, bottom=0.14, top=0.96)
        draw(figure)
        blank = dict.fromkeys(["Date", "Creator", "Format", "Type"])
        figure.savefig(stream, format="svg", transparent=True, metadata=blank)
    light = stream.getvalue()
    dark = re.sub("|".join(_DARK), lambda match: _DARK[match[0]], light)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{name}.svg").write_bytes(light.encode())
    (folder / f"{name}-dark.svg").write_bytes(dark.encode())
