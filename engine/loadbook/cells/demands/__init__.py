"""What a kind's question is made of. `select`, the design examples and the finder all answer that one question."""
