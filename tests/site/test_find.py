from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from pages import rows

LONG = rows()[1000]["alpha"]
# The last digit but forty, which only the remainder can tell.
NEAR_MISS = LONG[:-41] + str((int(LONG[-41]) + 1) % 10) + LONG[-40:]
NONE = "No match among the terms n = 0 to 1000."

ANSWERS = {
    "17731": "α(13) is this integer, with the opposite sign.",
    "−17,731": "α(13) is this integer.",
    "17 731": "α(13) is this integer, with the opposite sign.",
    "413.0": "α(11) is this integer.",
    "9": "α(7) is this integer, with the opposite sign.α(8) is this integer.",
    LONG: "α(1000) is this integer.",
    NEAR_MISS: NONE,
    "413, 2180, −17731": "These are the terms α(11) to α(13).",
    "[413, -2180, -17731, …]": "These are the terms α(11) to α(13), with the signs of A000587.",
    "1 -1 0 1 1 -2": "These are the terms α(1) to α(6), with the signs of A000587.",
    "413, 2180, 17731": "These are the terms α(11) to α(13) in size, but the signs differ.",
    "413, 17731": NONE,
    "801.977": "γ(12) rounds to this value.",
    "801,977": "γ(12) rounds to this value.",
    "801.9": "γ(12) truncates to this value.",
    "801.978": NONE,
    "9.3476566e8": "γ(20) rounds to this value.",
    "9.3476566 × 10⁸": "γ(20) rounds to this value.",
    "1.00e10": "γ(22) rounds to this value, with the opposite sign.",
    "2.08193E+16": "α(28) rounds to this value.",
    rows()[999]["gamma"]: "γ(999) rounds to this value.",
    "n=16": "Term n = 16",
    "n = 1001": "No match: this edition has n = 0 to 1000. "
    "The command “gammaseq term” computes later terms.",
    "1996797": "This is the paper’s misprint of α(16), which should read −1966797. "
    "See the erratum.",
    "934765660.57684": "This is the paper’s misprint of γ(20), which should read "
    "934765660.5718590. See the erratum.",
    "1e99999999999": NONE,
    "<img src=x>": "No match: that is not an integer, a run of integers, a decimal or an index.",
}


@pytest.mark.parametrize("query", ANSWERS, ids=lambda query: query[:20])
def test_a_query_in_the_address(visit, query):
    page = visit(f"find/?q={quote(query)}")
    expect(page.locator("#results")).to_have_text(ANSWERS[query])
    assert page.url.endswith(quote(query))
    # The theme's own search answers to ?q= too, and would cover the result.
    expect(page.locator("#__search")).not_to_be_checked()
    assert sum("/find/index/" in got.url for got in page.fetched) <= 2
    assert not any("/data/" in got.url for got in page.fetched)


def test_typing_a_misprint_leads_to_the_erratum(visit):
    page = visit("find/")
    page.locator("#query").fill("1996797")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="See the erratum").click()
    expect(page.locator("#row-16")).to_be_in_viewport()
    page.go_back()
    page.get_by_role("link", name="α(16)").click()
    expect(page.locator("#alpha")).to_have_text("-1966797")


def test_every_example_finds_something(visit):
    page = visit("find/")
    for position in range(page.locator("article td a").count()):
        with page.expect_navigation():
            page.locator("article td a").nth(position).click()
        expect(page.locator("#results a").first).to_be_visible()
    assert position >= 4
