"""One rolling bearing: from a case to ranked, specified bearings."""
