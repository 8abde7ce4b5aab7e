"""The errors that the package raises for bad input."""


class Error(Exception):
    """Something that the user can mend; the message names the cause."""


class InputError(Error):
    """A case, a table or an option cannot be used."""


class RuleError(Error):
    """A rule set cannot be found, or a rule file has a fault."""
