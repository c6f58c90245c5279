"""The browsers while Home Assistant runs: their pages, devices and records."""
