format: 1
id: iso76-2006
version: "1.1.0"
title: ISO 76:2006, static load ratings
description: >-
  The static rating, the static equivalent load and the static safety factor. The standard was read in a national
  adoption, so its rules are cited by subject and not by clause number.
part: true
uses: [bearings]
documents:
  iso76-2006:
    citation: ISO 76:2006
    title: Rolling bearings — Static load ratings
