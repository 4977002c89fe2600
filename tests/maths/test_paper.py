"""Table 1 of Urcid and Bautista, as printed."""

from decimal import Decimal

import gammaseq

TABLE_1 = [
    ("0.2193839", 0),
    ("0.3678794", 1),
    ("0.3678794", 1),
    ("0.0000000", 0),
    ("-0.3678794", -1),
    ("0.3678794", 1),
    ("0.7357589", 2),
    ("-3.3109150", -9),
    ("3.3109150", 9),
    ("18.3939721", 50),
    ("-98.2238108", -267),
    ("151.9342092", 413),
    ("801.9771818", 2180),
    ("-6522.8703714", -17731),
    ("18590.0518007", 50533),
    ("40531.4853106", 110176),
    ("-723544.1812567", -1996797),
    ("3656231.9977064", 9938669),
    ("-3178006.7503211", -8638718),
    ("-102445249.8212360", -278475061),
    ("934765660.5768400", 2540956509),
    ("-3611421102.5222800", -9816860358),
]

CORRECTIONS = {
    ("alpha", 16): -1966797,
    ("gamma", 15): "40531.4853105",
    ("gamma", 16): "-723544.1812577",
    ("gamma", 17): "3656231.9977079",
    ("gamma", 18): "-3178006.7502777",
    ("gamma", 19): "-102445249.8208633",
    ("gamma", 20): "934765660.5718590",
    ("gamma", 21): "-3611421102.5591252",
}


def test_the_table_differs_from_ours_in_exactly_eight_cells():
    differences = {}
    for n, (gamma, alpha) in enumerate(TABLE_1):
        if (ours := f"{Decimal(str(gammaseq.gamma(n))):.7f}") != gamma:
            differences["gamma", n] = ours
        if (ours := gammaseq.alpha(n)) != alpha:
            differences["alpha", n] = ours
    assert differences == CORRECTIONS
