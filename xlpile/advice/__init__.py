"""The main job: from CPT files to the workbook of a foundation advice."""
