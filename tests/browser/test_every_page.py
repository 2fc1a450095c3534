import pytest

from tests import servers
from tests.browser.crawling import LAPTOP, TABLET, pages, serious_faults
from tests.browser.steps import PASSWORD


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    with servers.serve(folder, "--demo", HYDROWEB_DEMO_PASSWORD=PASSWORD) as site:
        yield site


@pytest.mark.parametrize(("language", "window"), [("it", TABLET), ("en", LAPTOP)])
def test_no_page_has_a_serious_fault_of_accessibility_or_is_too_wide(page, demo, language, window):
    page.set_viewport_size(window)
    seen, faults = set(), {}
    for username in ("progettista", "pm"):
        page.context.clear_cookies()
        page.context.add_cookies([{"name": "django_language", "value": language, "url": demo.url}])
        page.goto(demo.url)
        faults["login"] = serious_faults(page)
        page.locator("[name=username]").fill(username)
        page.locator("[name=password]").fill(PASSWORD)
        page.keyboard.press("Enter")
        page.locator("form[action*=logout]").wait_for()
        for address in pages(page, demo.url, seen):
            faults[address] = serious_faults(page)
    assert len(faults) > 70
    assert {address: found for address, found in faults.items() if found} == {}
