import csv
import sys
from decimal import Decimal

sys.set_int_max_str_digits(0)  # allow integers of over 4300 digits

with open("gamma_sequence.csv", newline="") as file:
    rows = list(csv.DictReader(file))
alpha = [int(row["alpha"]) for row in rows]
gamma = [Decimal(row["gamma"]) for row in rows]
print(len(rows) - 1, alpha[-1], gamma[-1])
