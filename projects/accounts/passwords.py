"""Every check of a password, each within a limit on wrong ones.

The stored password is part of the key of a user's counts, so a new password ends their wait.
"""

import secrets
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from datetime import timedelta
from ipaddress import IPv6Address, IPv6Network

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext as _

from projects.accounts.models import User
from projects.refusals import Refused
from projects.throttle.limits import (
    LOGIN_FROM_ANYWHERE,
    LOGIN_FROM_ONE_PLACE,
    LOGIN_UNDER_ANY_NAME,
    OWN_PASSWORD,
    Limit,
)

_BROWSER_MEMORY = timedelta(days=365)


def confirm_password(user: User, password: str, field: str = "password") -> None:
    """For someone who is logged in. Failed logins do not count here: anyone can cause those."""
    who = (user.pk, user.password)
    OWN_PASSWORD.spend(*who)
    if not user.check_password(password):
        raise Refused(_("The password is wrong."), field)
    OWN_PASSWORD.forgive(*who)


@contextmanager
def login_attempt(request: HttpRequest, username: str) -> Iterator[None]:
    """It counts if the block raises. A name that nobody has is treated as any other."""
    user = User.objects.filter(username=username).first()
    account = (username, user.password if user else "")
    counts: dict[Limit, tuple[object, ...]]
    if browser := user and _known_browser(request, user):
        counts = {LOGIN_FROM_ONE_PLACE: (*account, browser)}
    else:
        network = _network(request.META.get("REMOTE_ADDR", ""))
        counts = {
            LOGIN_FROM_ONE_PLACE: (*account, network),
            LOGIN_FROM_ANYWHERE: account,
            LOGIN_UNDER_ANY_NAME: (network,),
        }
    with ExitStack() as if_refused:
        for limit, who in counts.items():
            limit.spend(*who)
            if_refused.callback(limit.refund, *who)
        if_refused.pop_all()
    yield
    # Whoever has one account must not be able to clear their guesses at the others with it.
    for limit, who in counts.items():
        (limit.refund if limit is LOGIN_UNDER_ANY_NAME else limit.forgive)(*who)


def _network(address: str) -> str:
    """On IPv6, one subscriber has a whole /64 to choose addresses from."""
    try:
        parsed = IPv6Address(address)
    except ValueError:
        return address
    return str(parsed.ipv4_mapped or IPv6Network((int(parsed), 64), strict=False))


def remember_browser(response: HttpResponse, user: User) -> HttpResponse:
    """A browser in which a user has logged in gets a count of its own, which nobody else spends."""
    response.set_signed_cookie(
        _cookie(user),
        secrets.token_hex(16),
        salt=user.get_session_auth_hash(),
        max_age=_BROWSER_MEMORY,
        path=reverse("login"),
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )
    return response


def _known_browser(request: HttpRequest, user: User) -> str | None:
    return request.get_signed_cookie(
        _cookie(user), None, user.get_session_auth_hash(), _BROWSER_MEMORY
    )


def _cookie(user: User) -> str:
    return f"browser-{user.pk}"
