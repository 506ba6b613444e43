"""A queue that serves a burst of requests a few at a time, in their order of arrival.

Python runs one thread at a time. If forty requests run together, they all finish late, and the one
that holds the database's write lock waits for all the others after each statement.
"""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager


class RequestQueue:
    """Lets `slots` requests run at once, each holding its slot for up to `longest_turn` seconds."""

    def __init__(self, slots: int, longest_turn: float) -> None:
        self._free, self._longest_turn = asyncio.Semaphore(slots), longest_turn

    def narrow(self, slots: int) -> None:
        """Set the number of slots anew, before any request has come."""
        self._free = asyncio.Semaphore(slots)

    @asynccontextmanager
    async def turn(self) -> AsyncIterator[Callable[[], object]]:
        """Wait for a slot. A request that outlasts its turn goes on, but frees the slot.

        So a large file or a busy database does not hold up the whole queue. It gives a function
        by which any thread can end the turn early.
        """
        await self._free.acquire()
        places = [self._free]

        def leave() -> None:
            if places:
                places.pop().release()

        loop = asyncio.get_running_loop()
        timer = loop.call_later(self._longest_turn, leave)
        try:
            yield lambda: loop.call_soon_threadsafe(leave)
        finally:
            timer.cancel()
            leave()
