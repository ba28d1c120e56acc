# yaml-language-server: $schema=../publication.schema.json
# Three publications, bound into one book.
format: 1
title: Steel Framing Catalog
subtitle: Studs and joists, purlins and girts, deck and cladding
brand:
  name: Example Framing
  tagline: An invented maker
  colour: "#1f4e5f"
  accent: "#d9822b"
document: {number: EF-100, revision: A, date: December 2026}
chapters:
  - {publication: us-current, title: Studs and joists}
  - {publication: purlins, title: Purlins and girts}
  - {publication: deck, title: Deck and cladding}
