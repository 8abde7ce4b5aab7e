# The ratings are those of 2007. NSK reports them as the 1990 edition's, except for drawn cups and unequal rows.

cite:
  C.small_balls: {clause: load ratings, equation: for C, evidence: secondary, read_in: NSK Technical Report 2.1}
  C.large_balls: {clause: load ratings, equation: for C, evidence: secondary, read_in: NSK Technical Report 2.1}
  C.radial_roller: {clause: load ratings, equation: for C, evidence: secondary, read_in: NSK Technical Report 2.1}
  C.thrust_ball: {clause: load ratings, equation: for C, evidence: secondary, read_in: NSK Technical Report 2.1}
  C.thrust_roller: {clause: load ratings, equation: for C, evidence: secondary, read_in: NSK Technical Report 2.1}
  C_row: {clause: load ratings, equation: for C, evidence: secondary, read_in: NSK Technical Report 2.1}
  bm: {clause: load ratings, table: of bm, evidence: secondary, read_in: NSK Technical Report 2.1}
  bm_radial_ball: {clause: load ratings, table: of bm, evidence: secondary, read_in: NSK Technical Report 2.1}
  bm_radial_roller: {clause: load ratings, table: of bm, evidence: secondary, read_in: NSK Technical Report 2.1}
  bm_thrust_roller: {clause: load ratings, table: of bm, evidence: secondary, read_in: NSK Technical Report 2.1}

replace:
  tables:
    bm_radial_roller:
      cells:
        - where: {type: drawn_cup_needle_roller}
          columns: [bm]
          source: {document: iso281-2007, clause: "7.1.1", table: "6", evidence: inferred, note: NSK's table has no drawn cups.}
