"""The worksheet functions for pile clamps."""
