"""Write the typeset report as a PDF. WeasyPrint makes the pages, and calcdoc paints most of the lines on them."""
