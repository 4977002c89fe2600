import pandas as pd

# Without dtype=str, pandas turns the values into floats.
table = pd.read_csv("gamma_sequence.csv", dtype=str)
last = table.iloc[-1]
print(last["n"], last["alpha"], last["gamma"])
