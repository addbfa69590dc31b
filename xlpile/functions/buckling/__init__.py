"""The worksheet functions for the buckling of partly excavated piles."""
