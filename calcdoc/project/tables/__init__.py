"""The `table` step: from typed rows, a CSV file or a workbook to named values.

`csv_file` and `workbook` give cells. `layout` finds the headings and the rows among them, `totals` finds the total
rows, and `selection` applies the step's keys. What they decide is a `Reading`, from which `columns`, `table` and
`step` make the values, `remarks` writes the report's note, and `attachments` makes the copy that the report carries.
"""
