"""Lets a variant keep a name that its built-in base has gained since the variant can have been written."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from bearinglife.rules.layers import RawSet, sources_in
from bearinglife.rules.located import Map, place_of
from bearinglife.rules.merged import SECTIONS, Entry, Merged
from bearinglife.rules.renaming import rename_in, with_place_of


def make_way(merged: Merged, variant: RawSet, beneath: list[RawSet], earliest: Callable[[], Merged]) -> None:
    """Renames in the base what the variant defines too, unless the earliest base or a user's set beneath had it.

    Merging the earliest base takes time, so it is done only where names meet.
    """
    earliest = cache(earliest)
    own = set(_defined(variant))
    removed = {name for file in variant.files for name in file.get("remove", ())}
    shared = (own - removed) & set(_names(merged.entries | merged.removed))
    shared -= {name for other in beneath for name in _defined(other)}
    if shared:
        later = shared - set(_names(earliest().entries))
        _rename_entries(merged, later - {name for name, _ in _changes(variant)}, own)

    documents = set(_documents(variant)) & merged.documents.keys()
    documents -= {name for other in beneath for name in _documents(other)}
    if documents:
        _rename_documents(merged, documents - earliest().documents.keys(), set(_documents(variant)))

    # A choice is not renamed: in tables and formulas it cannot be told from the same word of another input.
    for name, change in _changes(variant):
        for word in _choice_words(change.get("add_choices", {})):
            is_built_in = _has_choice(merged, name, word) and not any(_adds_choice(other, word) for other in beneath)
            if is_built_in and not _has_choice(earliest(), name, word):
                raise place_of(word).fault(f"the base now has its own choice {word} of {name}; rename or drop this.")


def _changes(raw: RawSet) -> Iterator[tuple[str, Map]]:
    for file in raw.files:
        for changes in file.get("replace", {}).values():
            yield from changes.items()


def _defined(raw: RawSet) -> Iterator[str]:
    """The names and aliases that a set brings."""
    for file in raw.files:
        for name, content in (item for section in SECTIONS for item in file.get(section, {}).items()):
            yield from (name, *content.get("aliases", ()))
    for _, change in _changes(raw):
        yield from change.get("aliases", ())


def _names(entries: Mapping[str, Entry]) -> Iterator[str]:
    for name, entry in entries.items():
        yield from (name, *entry.content.get("aliases", ()))


def _documents(raw: RawSet) -> Iterator[str]:
    return (name for file in raw.files for name in file.get("documents", ()))


def _choice_words(choices: Mapping[str, Any]) -> Iterator[str]:
    for name, choice in choices.items():
        yield from (name, *(choice.get("aliases", ()) if isinstance(choice, Map) else ()))


def _has_choice(merged: Merged, name: str, word: str) -> bool:
    return name in merged.entries and word in _choice_words(merged.entries[name].content.get("choices", {}))


def _adds_choice(raw: RawSet, word: str) -> bool:
    added = [change.get(key, {}) for _, change in _changes(raw) for key in ("choices", "add_choices")]
    added += [content.get("choices", {}) for file in raw.files for content in file.get("inputs", {}).values()]
    return any(word in _choice_words(choices) for choices in added)


def _free_names(names: Iterable[str], taken: set[str]) -> dict[str, str]:
    free: dict[str, str] = {}
    for name in sorted(names):
        candidate = f"base_{name}"
        while candidate in taken or candidate in free.values():
            candidate = f"base_{candidate}"
        free[str(name)] = candidate
    return free


def _rename_entries(merged: Merged, later: set[str], own: set[str]) -> None:
    names = _free_names(later & merged.entries.keys(), own | set(_names(merged.entries)))
    for name in later:
        merged.removed.pop(name, None)
    for entry in merged.entries.values():
        if "aliases" in entry.content:
            entry.content["aliases"][:] = [alias for alias in entry.content["aliases"] if alias not in later]
        if names:
            rename_in(entry.content, names)
        if entry.name in names:
            entry.name = with_place_of(entry.name, names[entry.name])
    merged.entries = {entry.name: entry for entry in merged.entries.values()}
    merged.renamed |= names


def _rename_documents(merged: Merged, later: set[str], own: set[str]) -> None:
    names = _free_names(later, own | merged.documents.keys())
    merged.documents = {names.get(name, name): document for name, document in merged.documents.items()}
    for entry in merged.entries.values():
        for source in sources_in(entry.content):
            source["document"] = names.get(source["document"], source["document"])
