"""The way to the JavaScript that holds this interpreter."""

from json import JSONEncoder
from posix import read, write

CHANNEL = 3
encode = JSONEncoder(separators=(",", ":"), check_circular=False).encode


def send(kind, value):
    """Sending an `outcome` ends the run there and then, so no `except` can keep it going."""
    write(CHANNEL, f"{kind} {encode(value)}".encode())


def new_output():
    """What has been written since this was last asked."""
    text = b""
    while part := read(CHANNEL, 4096):
        text += part
    return text.decode(errors="replace")
