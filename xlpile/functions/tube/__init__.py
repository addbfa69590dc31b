"""The worksheet functions for steel tube piles."""
