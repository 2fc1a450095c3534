"""Accounts, for administrators.

Whoever can set a password can sign as its owner, which a token alone must never allow. So each
change takes the administrator's own password too.
"""

from typing import Annotated

from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _
from pydantic import Field, StrictBool

from calculations.design.fields import Inputs
from projects.accounts import services
from projects.accounts.models import User
from projects.accounts.passwords import confirm_password
from projects.api.errors import invalid, require_valid
from projects.api.operations import Routes
from projects.api.paging import Page, Paging
from projects.api.shapes import Password, Shape, Tagged, Text
from projects.requests import Request
from projects.storage import digest

routes = Routes("Users", "users/", for_administrators=True)


class Account(Shape):
    username: str
    first_name: str
    last_name: str
    email: str
    is_superuser: bool = Field(description="An administrator.")
    is_active: bool


class AccountChanges(Inputs):
    """What is left out stays as it is."""

    own_password: Password = Field(description="Yours, as the administrator.")
    username: Annotated[str, Text()] = ""
    first_name: Annotated[str, Text()] = ""
    last_name: Annotated[str, Text()] = ""
    email: Annotated[str, Text()] = ""
    password: Password = ""
    is_superuser: StrictBool = False
    is_active: StrictBool = True


class NewAccount(AccountChanges):
    username: Annotated[str, Text()]
    first_name: Annotated[str, Text()]
    last_name: Annotated[str, Text()]
    password: Password


@routes.get("")
def list_users(request: Request, query: Paging) -> Page[Account]:
    """List the users."""
    return query.of(request, services.everyone(request.user), Account.of)


@routes.post("")
def add_user(request: Request, body: NewAccount) -> Tagged[Account]:
    """Add a user."""
    return _save(request, None, body, None)


@routes.get("<username:username>/")
def get_user(username: str) -> Tagged[Account]:
    """Read a user."""
    return _tagged(get_object_or_404(User, username=username))


@routes.patch("<username:username>/")
def change_user(
    request: Request, username: str, body: AccountChanges, seen: str | None
) -> Tagged[Account]:
    """Change a user.

    Closing an account, or setting its password, revokes its tokens.
    """
    return _save(request, get_object_or_404(User, username=username), body, seen)


def _save(
    request: Request, subject: User | None, body: AccountChanges, seen: str | None
) -> Tagged[Account]:
    confirm_password(request.user, body.own_password, "own_password")
    before = services.details_of(subject or User())
    data = before | body.model_dump(exclude_unset=True)
    data |= {"password1": body.password, "password2": body.password}
    form = services.user_form(request.user, data, subject)
    for name, field in form.fields.items():
        if field.disabled and data[name] != before[name]:
            if subject != request.user:
                raise invalid(str(field.help_text), name)
            raise invalid(_("Another administrator must change this for you."), name)
    require_valid(form, password1="password", password2="password")
    return _tagged(services.save_user(request.user, form, seen))


def _tagged(user: User) -> Tagged[Account]:
    return Tagged(Account.of(user), digest(services.details_of(user)))
