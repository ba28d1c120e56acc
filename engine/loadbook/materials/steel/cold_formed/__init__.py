"""Clauses that several cold-formed steel editions have in common. Kips, inches and ksi.

All through steel, clauses and equations are numbered as in the first printing of AISI S100-16, unless another edition
is named. Numbers that begin with 1 or 2 are those of its appendices. A sheet cites the book's own edition.
"""
