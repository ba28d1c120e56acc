"""What every stage needs: errors, units, safe files and the record of a calculation."""
