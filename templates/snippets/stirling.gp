alpha(n) = sum(k = 0, n - 1, (-1)^(n - 1 - k) * stirling(n - 1, k, 2));
print([alpha(n) | n <- [0..20]]);
