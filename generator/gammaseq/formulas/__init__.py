"""The catalogue of formulas. One sympy expression gives both a formula's TeX and its check."""
