choice:
  effective-width-all-shapes: effective widths, for all shapes
  direct-strength-channels-only: direct strength for plain channels, and effective widths for other shapes
  as-the-publication: as in the rest of the publication
