from itertools import accumulate

alphas, row = [0], [1]
for m in range(20):
    alphas.append((-1) ** m * row[0])
    row = list(accumulate(row, initial=-row[-1]))
print(alphas)
