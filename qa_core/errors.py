"""The failures that a caller can act on. Each message is one line that names the cause."""


class CauserieError(Exception):
    """The base of every error that Causerie raises on purpose."""


class InputError(CauserieError):
    """A file, an option or a name that the caller gave cannot be used."""


class GraphError(CauserieError):
    """A graph cannot be opened or built."""


class GraphUnavailableError(GraphError):
    """A query failed, ran out of time or came back in part, so nothing follows from it."""


class NothingToLoadError(InputError):
    """A folder holds no file that can be loaded."""
