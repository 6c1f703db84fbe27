"""The one reader of users' tables: `reading.read_table(path, schema, corrections)`.

`sheets` and `workbook` give a file's rows, `layout` finds the header in them, `headers` and `columns` say
what each column holds, `numbers` and `times` read the cells, and `doubts` questions what is left unread and
what the cells gave.
"""
