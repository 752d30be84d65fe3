"""Write the typeset report as HTML, for a web page and for the pages of the PDF."""
