"""`python -m gammaseq`."""

from gammaseq.cli import main

if __name__ == "__main__":
    main()
