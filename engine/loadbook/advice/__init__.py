"""Using the tables: choosing a member, design examples and calculation sheets. No words or markup."""
