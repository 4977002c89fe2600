"""The website: pages rendered from templates, figures, the look-up index and the MkDocs run."""
