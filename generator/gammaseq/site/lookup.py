"""The index behind /find/, in shards by the length of αₙ so that a query fetches one or two.

site_src/assets/find.js reads it. An entry is [n, the leading digits of αₙ with their sign, the
length of αₙ, |αₙ| mod MODULUS, the leading digits of γ(n) with their sign, the exponent of γ(n)].
"""

import json
from pathlib import Path

from flint import fmpz

from gammaseq.dataset.edition import Term
from gammaseq.maths import values

MODULUS = 2**127 - 1
SHARD_WIDTH = 200
ALPHA_DIGITS = 40
FEWEST_DIGITS, MOST_DIGITS = 60, 500


class Index:
    def __init__(self, edition_digits: int) -> None:
        self.digits = min(max(edition_digits, FEWEST_DIGITS), MOST_DIGITS)
        self._shards: list[list[list[int | str]]] = []

    def add(self, term: Term, alpha: fmpz) -> None:
        # One more digit than is compared tells which way the rest rounds.
        gamma = values.gamma_from_alpha(term.n, alpha, self.digits + 1).truncated
        head = term.alpha[: ALPHA_DIGITS + (alpha < 0)]
        digits = "-" * (gamma.sign < 0) + gamma.digits
        shard = term.size // SHARD_WIDTH
        self._shards += [[] for _ in range(len(self._shards), shard + 1)]
        residue = str(abs(alpha) % MODULUS)
        self._shards[shard].append([term.n, head, term.size, residue, digits, gamma.exponent])

    def settings(self) -> dict[str, object]:
        return {"modulus": str(MODULUS), "width": SHARD_WIDTH, "shards": len(self._shards)}

    def write(self, folder: Path) -> None:
        folder.mkdir(parents=True)
        for number, shard in enumerate(self._shards):
            (folder / f"{number}.json").write_text(json.dumps(shard, separators=(",", ":")))
