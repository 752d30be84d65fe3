"""Write the typeset report as a Word document."""
