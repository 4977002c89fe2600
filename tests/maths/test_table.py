import pytest
from sympy.functions.combinatorial.numbers import stirling

import support
from gammaseq.maths import table


def test_terms_are_alternating_sums_of_sympys_stirling_numbers():
    sums = [sum((-1) ** (m - k) * int(stirling(m, k)) for k in range(m + 1)) for m in range(100)]
    assert table.alphas(100) == [0, *sums]
    assert support.stirling_alphas(100) == [0, *sums]


@pytest.mark.parametrize("n", [0, 1, 2, 3, 4, 255, 256, 257, 299, 300, 301, 601, 1025])
def test_tables_of_every_length_are_right(n):
    assert table.alphas(n) == support.stirling_alphas(n)


@pytest.mark.parametrize("method", [table.triangle, table.complementary_bell])
@pytest.mark.parametrize("count", [0, 1, 2, 400])
def test_complementary_bell_numbers(method, count):
    assert method(count) == support.complementary_bell(count)


def test_progress_only_moves_forward_and_stays_in_range():
    reports = []
    table.alphas(700, reports.append)
    assert reports == sorted(reports)
    assert 0 <= reports[0] < reports[-1] <= 1
