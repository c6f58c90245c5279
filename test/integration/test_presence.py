"""The list of browsers hears who is online."""


async def presence(page):
    return [event["presence"] for event in await page.events() if "presence" in event]


async def test_an_administrator_is_told_who_is_online(entry, open_page, guest):
    await open_page("hall", guest)
    watcher = await open_page()
    await watcher.ask("register", browserID="attic")
    await watcher.ask("subscribe_presence")
    assert await presence(watcher) == [
        {"hall": {"online": True, "users": ["Gus"]}, "attic": {"online": False, "users": []}}
    ]


async def test_a_browser_that_goes_keeps_its_last_user(entry, open_page, close_page, guest):
    hall = await open_page("hall", guest)
    watcher = await open_page()
    await watcher.ask("subscribe_presence")
    await watcher.events()
    await close_page(hall)
    assert await presence(watcher) == [{"hall": {"online": False, "users": ["Gus"]}}]


async def test_other_users_are_not_told(entry, open_page, guest):
    page = await open_page(user=guest)
    assert await page.refused("subscribe_presence") == "unauthorized"
