import asyncio
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager

import pytest

from grader.web.request_queue import RequestQueue


def test_waiting_for_a_turn_does_not_make_work_late(course, client, visitor):
    class Slow:
        @asynccontextmanager
        async def turn(self):
            course.wait(minutes=2)
            yield None

    course.terms(due="2027-01-10 12:00")  # the present minute, in Moscow
    ann, token, came = visitor("ann"), course.propose(), course.now
    client.app.state.submission_queue = Slow()
    assert ann.post("/works/{}/{}/confirm".format(*course.ids()), {"token": token}).is_redirect
    assert [each.received for each in course.standing().submissions] == [came]


def test_the_queue_serves_in_order_and_outlives_failures():
    queue, steps = RequestQueue(1, longest_turn=60), []

    async def visit(number):
        async with queue.turn():
            steps.append(number)
            await asyncio.sleep(0)
            steps.append(number)
            raise ValueError

    async def crowd():
        await asyncio.gather(*map(visit, range(3)), return_exceptions=True)

    asyncio.run(crowd())
    assert steps == [0, 0, 1, 1, 2, 2]


def test_a_slow_request_lets_others_pass():
    async def crowd():
        queue, steps = RequestQueue(1, longest_turn=0), []
        async with queue.turn():
            async with asyncio.timeout(30), queue.turn():
                steps.append("second")
            steps.append("first")
        return steps

    assert asyncio.run(crowd()) == ["second", "first"]


@pytest.mark.databases("sqlite")
def test_the_next_student_is_served_while_one_waits_for_the_disk(course, client, visitor):
    ann, bob, token = visitor("ann"), visitor("bob"), course.propose()
    report = f"/submissions/{course.hand_in(student=course.bob).submission.id}"
    client.app.state.submission_queue = RequestQueue(1, longest_turn=600)
    with ThreadPoolExecutor(1) as pool, pytest.MonkeyPatch.context() as patch:
        served = []

        def meanwhile():
            served.append(pool.submit(bob.get, report).result(20))

        patch.setattr(course.store, "_flush", meanwhile)
        assert ann.post("/works/{}/{}/confirm".format(*course.ids()), {"token": token}).is_redirect
    assert [each.status_code for each in served] == [200]
