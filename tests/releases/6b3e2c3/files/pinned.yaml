format: 1
id: pinned
version: "2.3"
title: A made-up variant
extends: {id: iso281-2007, version: "1.0.0"}
documents: {manual: {citation: Our manual}}
inputs:
  mounting_quality: {title: quality of the mounting, default: 0.8}
replace:
  rules:
    Lnm: {formula: mounting_quality * a1 * aISO * L10, source: {clause: "2"}}
