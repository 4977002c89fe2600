"""The edition, a writer for each of its files, and putting them in place safely."""
