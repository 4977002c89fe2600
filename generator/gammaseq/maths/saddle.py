"""The saddle-point approximation to αₙ. Nothing here is a proof."""

from flint import acb, arb

from gammaseq.maths.context import precision


def logarithm(n: float) -> acb:
    """log A, where f(n − 1) ≈ Re A for n ≥ 1, at the working precision.

    A = 2·(n − 1)!·exp(1 − e^w) / (w^(n−1)·√(2πn(1 + w))), with w = W(−n).
    """
    w = acb(-n).lambertw()
    spread = (2 * arb.pi() * n * (1 + w)).log() / 2
    return arb(2).log() + arb(n).lgamma() + 1 - w.exp() - (n - 1) * w.log() - spread


def amplitude_digits(n: int) -> float:
    """log₁₀|A|, which is about log₁₀|αₙ| except where the terms dip.

    >>> round(amplitude_digits(1000))
    1867
    """
    with precision(64):
        return float(logarithm(n).real / arb(10).log())
