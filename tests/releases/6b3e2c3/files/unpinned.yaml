format: 1
id: unpinned
version: "2.3"
title: A made-up variant
extends: iso281-2007
documents: {manual: {citation: Our manual}}
inputs:
  mounting_quality: {title: quality of the mounting, default: 0.8}
replace:
  rules:
    Lnm: {formula: mounting_quality * a1 * aISO * L10, source: {clause: "2"}}
