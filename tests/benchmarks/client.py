"""A minimal HTTP client, which leaves the cores to the server: requests are prepared bytes."""

import asyncio
import re
import time
from typing import NamedTuple

BOUNDARY = "benchmark-boundary-5b07"


class Reply(NamedTuple):
    status: int
    head: str
    body: bytes
    seconds: float  # from before connecting, if that was needed, to the body's last byte

    def header(self, name):
        return re.search(rf"(?im)^{name}: (.*?)\r$", self.head)[1]


def request(path, headers=None, body=None, kind="application/x-www-form-urlencoded"):
    lines = [f"{'GET' if body is None else 'POST'} {path} HTTP/1.1", "Host: 127.0.0.1"]
    lines += [f"{name}: {value}" for name, value in (headers or {}).items()]
    if body is not None:
        lines += [f"Content-Type: {kind}", f"Content-Length: {len(body)}"]
    return "\r\n".join([*lines, "", ""]).encode() + (body or b"")


def upload(path, headers, file, data, **fields):
    start = f"--{BOUNDARY}\r\nContent-Disposition: form-data; name="
    texts = "".join(f'{start}"{name}"\r\n\r\n{value}\r\n' for name, value in fields.items())
    before, after = f'{texts}{start}"file"; filename="{file}"\r\n\r\n', f"\r\n--{BOUNDARY}--\r\n"
    body = before.encode() + data + after.encode()
    return request(path, headers, body, f"multipart/form-data; boundary={BOUNDARY}")


class Connection:
    """A connection, opened by its first request. Nothing is retried, so no failure is hidden."""

    def __init__(self, port):
        self.port, self.streams = port, None

    async def ask(self, message, status=200):
        started = time.perf_counter()
        self.streams = self.streams or await asyncio.open_connection("127.0.0.1", self.port)
        reader, writer = self.streams
        writer.write(message)
        head = (await reader.readuntil(b"\r\n\r\n")).decode("latin-1")
        body = await reader.readexactly(int(re.search(r"(?i)content-length: (\d+)", head)[1]))
        reply = Reply(int(head.split()[1]), head, body, time.perf_counter() - started)
        allowed = status if isinstance(status, tuple) else (status,)
        assert reply.status in allowed, (reply.status, body[-600:].decode(errors="replace"))
        return reply

    def close(self):
        if self.streams:
            self.streams[1].close()


def fetch(port, message, status=200):
    async def once():
        connection = Connection(port)
        try:
            return await connection.ask(message, status)
        finally:
            connection.close()

    return asyncio.run(once())
