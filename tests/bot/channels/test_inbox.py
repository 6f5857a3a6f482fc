import asyncio

from bot.channels import inbox
from bot.channels.inbox import Inbox


def noting(done, name, gate=None):
    async def work():
        if gate:
            await gate.wait()
        done.append(name)

    return work


def test_a_conversation_keeps_its_order_and_holds_up_no_other():
    async def scenario(done):
        box, gate = Inbox("Test"), asyncio.Event()
        box.accept("1", "a", noting(done, "a1", gate))
        box.accept("2", "a", noting(done, "a2"))
        box.accept("3", "b", noting(done, "b1"))
        await asyncio.sleep(0)
        gate.set()
        await box.close()
        return done

    assert asyncio.run(scenario([])) == ["b1", "a1", "a2"]


def test_an_event_refused_for_want_of_room_is_taken_when_it_comes_again(monkeypatch):
    monkeypatch.setattr(inbox, "CAPACITY", 1)

    async def scenario(done):
        box = Inbox("Test")
        taken = [box.accept(name, name, noting(done, name)) for name in "aba"]
        await asyncio.sleep(0)
        taken.append(box.accept("b", "b", noting(done, "b")))
        await box.close()
        return taken, done

    assert asyncio.run(scenario([])) == ([True, False, True, True], ["a", "b"])


def test_a_flood_from_one_sender_leaves_room_for_others(problems):
    async def scenario(done):
        box = Inbox("Test")
        for number in range(inbox.CAPACITY):
            box.accept(str(number), "flood", noting(done, "flood"))
        box.accept("last", "other", noting(done, "other"))
        await box.close()
        return done

    done = asyncio.run(scenario([]))
    assert (done.count("flood"), done.count("other")) == (inbox.CONVERSATION_CAPACITY, 1)
    assert "dropped" in problems()[0]


def test_a_failure_is_logged_and_the_conversation_goes_on(problems):
    async def broken():
        raise ValueError("broken")

    async def scenario(done):
        box = Inbox("Test")
        box.accept("1", "a", broken)
        box.accept("2", "a", noting(done, "next"))
        await box.close()
        return done

    assert asyncio.run(scenario([])) == ["next"]
    assert "ValueError: broken" in problems()[0]
