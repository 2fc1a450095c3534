import hashlib
from datetime import timedelta

from django.test import Client
from django.urls import reverse
from django.utils import timezone

from hydroweb.demo import close_demo
from projects.accounts.links import password_path
from projects.api.tokens.services import MOST_TOKENS, make_token
from projects.models import Token, User
from tests.projects.api.caller import Caller, faults
from tests.projects.helpers import PASSWORD, html, text

NEW_PASSWORD = dict.fromkeys(("new_password1", "new_password2"), "tirante-idrico-91")


def make(client, name):
    return client.post(reverse("make_token"), {"name": name})


def asked_with(authorization):
    return Client().get("/api/v1/me/", headers={"Authorization": authorization})


def test_a_token_is_shown_once_and_only_its_digest_is_kept(client, engineer):
    page = make(client, "<b>Excel</b>")
    secret = html(page).find_class("secret")[0].text
    assert "no-store" in page["Cache-Control"]
    assert secret not in str(page.cookies) + str(dict(client.session))
    assert secret not in str(list(Token.objects.values()))
    assert Token.objects.get().digest == hashlib.sha256(secret.encode()).hexdigest()
    later = text(client.get(reverse("account")))
    assert "<b>Excel</b>" in later
    assert secret not in later
    assert asked_with(f"Bearer {secret}").json()["username"] == "engineer"
    assert Token.objects.get().used_on == timezone.localdate()


def test_a_revoked_token_stops_working_and_the_others_go_on(client, engineer):
    revoked, kept = Caller(engineer), Caller(engineer)
    client.post(reverse("revoke_token", args=[engineer.tokens.first().pk]))
    assert faults(revoked.get("me/"), "unauthenticated")
    assert kept.read("me/")["name"] == "Test Engineer"


def test_only_the_whole_secret_is_a_token(engineer):
    secret = make_token(engineer, "Script")
    for wrong in (secret, f"Basic {secret}", f"Bearer {secret[:-1]}", "Bearer ", "Bearer è"):
        response = asked_with(wrong)
        assert (response.status_code, response["WWW-Authenticate"]) == (401, "Bearer")
    assert asked_with(f"Bearer {Token.objects.get().digest}").status_code == 401
    User.objects.update(is_active=False)
    assert asked_with(f"Bearer {secret}").status_code == 401


def test_tokens_die_with_the_account_and_stay_dead(client_of, administrator, engineer):
    script, url = Caller(engineer), reverse("user", args=[engineer.pk])
    names = {"username": "engineer", "first_name": "Test", "last_name": "Engineer"}
    client_of(administrator).post(url, names)
    client_of(administrator).post(url, names | {"is_active": "on"})
    assert User.objects.get(pk=engineer.pk).is_active
    assert script.get("me/").status_code == 401


def test_a_token_works_through_its_last_day_and_no_longer(client, engineer):
    page = client.post(reverse("make_token"), {"name": "Script", "days": "30"})
    bearer, today = f"Bearer {html(page).find_class('secret')[0].text}", timezone.localdate()
    assert f"{today + timedelta(30):%d/%m/%Y}" in text(page)
    Token.objects.update(last_day=today)
    assert asked_with(bearer).status_code == 200
    assert "Expired" not in text(client.get(reverse("account")))
    Token.objects.update(last_day=today - timedelta(1))
    assert asked_with(bearer).status_code == 401
    assert "Expired" in text(client.get(reverse("account")))


def test_an_unknown_lifetime_makes_no_token_that_lasts_for_ever(client):
    page = client.post(reverse("make_token"), {"name": "Script", "days": "7"})
    assert "Choose how long" in text(page)
    assert not Token.objects.exists()


def test_a_password_link_revokes_the_tokens_of_that_account(engineer, reviewer):
    Caller(engineer), Caller(reviewer)
    page = Client().post(password_path(engineer), NEW_PASSWORD, follow=True)
    assert "Your API tokens are revoked" in text(page)
    assert Token.objects.get().user == reviewer


def test_an_administrator_revokes_tokens_by_a_new_password_and_not_by_a_new_name(
    administrator, engineer
):
    admin, script = Caller(administrator, "users/"), Caller(engineer)
    admin.patch("engineer/", {"last_name": "Other", "own_password": PASSWORD})
    assert script.read("me/")["name"] == "Test Other"
    admin.patch("engineer/", {"password": "tirante-91", "own_password": PASSWORD})
    assert faults(script.get("me/"), "unauthenticated")


def test_closing_the_demo_revokes_its_tokens(engineer):
    Caller(User.objects.create_user("pm", is_demo=True)), Caller(engineer)
    close_demo()
    assert Token.objects.get().user == engineer


def test_a_name_is_needed_and_so_reloading_the_page_makes_no_second_token(client):
    assert "A value is required" in text(make(client, " "))
    make(client, "Excel")
    assert "already have a token" in text(make(client, "Excel"))
    assert Token.objects.count() == 1


def test_a_user_has_only_so_many_tokens(client, engineer):
    for number in range(MOST_TOKENS):
        make_token(engineer, str(number))
    assert "revoke one first" in text(make(client, "One more"))
