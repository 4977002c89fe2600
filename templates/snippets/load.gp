default(parisizemax, 2^31);
rows = [strsplit(line, ",") | line <- readstr("gamma_sequence.csv")[^1]];
alpha = [eval(row[2]) | row <- rows];  \\ alpha[n + 1] is alpha(n)
print(#rows - 1, " ", alpha[#rows], " ", rows[#rows][3]);
