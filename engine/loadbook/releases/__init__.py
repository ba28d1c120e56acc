"""Snapshots, the comparison between two, its causes and its report."""
