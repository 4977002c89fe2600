"""Pure mathematics: no input or output, and no imports from the rest of the package.

Throughout, f(m) is the complementary Bell number A000587(m), and αₙ = (−1)^(n−1)·f(n−1) for
n ≥ 1. L is the linear map on polynomials with L(x^m) = f(m).
"""
