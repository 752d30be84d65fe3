"""A checker's comments: which of them leave the report readable as it was built, and what each one marks."""
