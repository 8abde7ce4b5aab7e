"""What people write and save: numbers with units, case files and tables."""
