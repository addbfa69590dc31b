"""The worksheet functions for ground, bearing capacity and settlement."""
