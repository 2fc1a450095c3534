from datetime import timedelta

import pytest
from django.db.models import F
from django.test import Client
from django.urls import reverse

from projects.models import Tally, User
from projects.throttle.limits import Limit, Throttled
from tests.projects.helpers import PASSWORD, text
from tests.projects.review.steps import decide, state

WAIT = "Too many attempts. Try again in 15 minutes."
NEW = {"new_password1": "fiume-in-piena-9", "new_password2": "fiume-in-piena-9"}


@pytest.fixture(autouse=True)
def _set_up(administrator):
    pass


def log_in(username, password=PASSWORD, address="192.0.2.1", browser=None):
    data = {"username": username, "password": password}
    response = (browser or Client()).post(reverse("login"), data, REMOTE_ADDR=address)
    return "in" if response.status_code == 302 else text(response)


def fail(username, times=5, **where):
    for _ in range(times):
        assert "enter a correct username" in log_in(username, "wrong", **where)


def let_pass(**time):
    Tally.objects.update(ends_at=F("ends_at") - timedelta(**time))


def test_after_five_wrong_passwords_even_the_right_one_must_wait(engineer):
    fail("engineer")
    assert WAIT in log_in("engineer")
    let_pass(minutes=13)
    assert "Try again in 2 minutes." in log_in("engineer")
    let_pass(seconds=90)
    assert "seconds." in log_in("engineer")
    let_pass(seconds=30)
    assert log_in("engineer") == "in"


def test_a_login_starts_the_count_again(engineer):
    for _ in range(6):
        fail("engineer", 4)
        assert log_in("engineer") == "in"


def test_a_name_that_nobody_has_is_answered_alike_and_not_stored():
    fail("typed-my-password")
    assert WAIT in log_in("typed-my-password")
    assert "typed" not in str(Tally.objects.values())


def test_one_persons_failures_stop_nobody_else_at_that_address(engineer, reviewer):
    fail("engineer")
    for _impatient in range(40):
        assert WAIT in log_in("engineer")
    assert log_in("reviewer") == "in"
    assert log_in("engineer", address="192.0.2.2") == "in"


def spray(names, address="192.0.2.1"):
    for n in names:
        fail(f"guess{n}", 1, address=address.format(n))


def test_one_password_on_many_names_runs_out_but_known_browsers_get_in(engineer, reviewer):
    own = Client()
    assert log_in("engineer", browser=own) == "in"
    spray(range(29))
    assert log_in("reviewer") == "in", "a right password neither counts nor clears the count"
    spray([29])
    assert all(WAIT in log_in("reviewer") for _impatient in range(25))
    assert log_in("engineer", browser=own) == "in"
    assert log_in("reviewer", address="192.0.2.2") == "in"
    let_pass(minutes=15)
    assert log_in("reviewer") == "in"


def test_the_addresses_of_one_ipv6_network_count_as_one(engineer):
    spray(range(30), "2001:db8::{}")
    assert WAIT in log_in("engineer", address="2001:db8::ffff")
    assert log_in("engineer", address="2001:db8:0:1::1") == "in"


def test_guesses_from_many_addresses_run_out_but_the_users_own_browser_gets_in(engineer):
    own = Client()
    assert log_in("engineer", browser=own) == "in"
    own.post(reverse("logout"))
    for n in range(1, 5):
        fail("engineer", address=f"192.0.2.{n}")
    assert WAIT in log_in("engineer", address="192.0.2.99")
    assert log_in("engineer", browser=own) == "in"
    fail("engineer", browser=own)
    assert WAIT in log_in("engineer", browser=own)


def test_a_browser_known_for_one_user_is_a_stranger_to_another(engineer, reviewer):
    browser = Client()
    log_in("reviewer", browser=browser)
    browser.cookies[f"browser-{engineer.pk}"] = browser.cookies[f"browser-{reviewer.pk}"].value
    fail("engineer")
    assert WAIT in log_in("engineer", browser=browser)


def test_a_new_password_ends_the_wait(engineer):
    fail("engineer")
    engineer.set_password("fiume-in-piena-9")
    engineer.save()
    assert log_in("engineer", "fiume-in-piena-9") == "in"


def test_signing_and_the_account_page_share_one_count(client, unsigned, engineer):
    def change(password):
        return text(client.post(reverse("account"), NEW | {"old_password": password}))

    def readdress(password):
        return text(client.post(reverse("account"), {"email": "a@b.it", "password": password}))

    def sign(password):
        return decide(client, unsigned, "submit", password=password)

    for attempt in (sign, sign, change, change, readdress):
        assert "The password is wrong." in attempt("wrong")
    assert all(WAIT in attempt(PASSWORD) for attempt in (sign, change, readdress))
    assert state(unsigned) == "unsigned"
    assert User.objects.filter(password=engineer.password, email=engineer.email).exists()
    let_pass(minutes=15)
    sign(PASSWORD)
    assert state(unsigned) == "submitted"


def test_failed_logins_do_not_keep_a_user_from_signing(client, unsigned):
    fail("engineer")
    decide(client, unsigned, "submit", password=PASSWORD)
    assert state(unsigned) == "submitted"


def test_refused_attempts_do_not_lengthen_the_wait_and_old_counts_are_dropped():
    limit = Limit("test", 1, timedelta(minutes=10))
    limit.spend("a")
    let_pass(minutes=9)
    for _ in range(3):
        with pytest.raises(Throttled) as refusal:
            limit.spend("a")
    assert 50 < refusal.value.seconds <= 60
    let_pass(minutes=1)
    limit.spend("b")
    assert Tally.objects.count() == 1
