format: 1
id: timken
version: "1.1.0"
title: Timken, tapered roller bearings
description: >-
  Single-row tapered roller bearings by the rating for 90 million revolutions C90 and the factor K, with Timken's
  equivalent load, induced thrust and a1. Its other life factors are charts, and enter as a2 and a3. Other bearing
  types are refused.
extends: iso281-1990
documents:
  # Only these relations were taken from the manual, without its numbering.
  timken-2011:
    citation: Timken Engineering Manual (2011)
    title: Timken Engineering Manual, on tapered roller bearings
    inventory:
      equations: [for L10, for K, for induced thrust, for P, for a1]
      figures: [of the other life factors]
    omitted:
      figure of the other life factors: Charts without numbers at hand. Their readings are given as a2 and a3.
