"""The password or token for an endpoint, from the environment or from a file that it names."""

import base64
import os
import re

from qa_core.errors import InputError
from qa_core.secrets import secret

TOKEN, USER, PASSWORD = (f"CAUSERIE_ENDPOINT_{name}" for name in ("TOKEN", "USER", "PASSWORD"))


def authorization() -> str | None:
    """The value of the Authorization header, if one is set up."""
    token, user, password = secret(TOKEN), os.environ.get(USER), secret(PASSWORD) or ""
    if token and (user or password):
        raise InputError(f"Set either {TOKEN} or {USER} and {PASSWORD}, not both")
    if token:
        if not re.fullmatch(r"[!-~]+", token):
            raise InputError(f"{TOKEN} holds a space or a character that a token cannot have")
        return f"Bearer {token}"
    if password and not user:
        raise InputError(f"{PASSWORD} is set, but {USER} is not")
    return f"Basic {base64.b64encode(f'{user}:{password}'.encode()).decode()}" if user else None
