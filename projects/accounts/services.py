"""An administrator's changes to accounts."""

from typing import Any

from django.db import transaction
from django.db.models import QuerySet

from projects.accounts.forms import UserForm
from projects.accounts.models import User
from projects.design.services import expect
from projects.team.access import require_administrator


def everyone(administrator: User) -> QuerySet[User]:
    require_administrator(administrator)
    return User.objects.order_by("-is_active", "last_name", "first_name", "pk")


def details_of(user: User) -> dict[str, Any]:
    return {name: getattr(user, name) for name in UserForm.Meta.fields}


def user_form(administrator: User, data: Any, subject: User | None) -> UserForm:
    """Nobody can lock the installation out by demoting or closing their own account."""
    form = UserForm(data, instance=subject)
    if subject == administrator:
        form.fields["is_superuser"].disabled = form.fields["is_active"].disabled = True
    return form


@transaction.atomic
def save_user(administrator: User, form: UserForm, seen: str | None = None) -> User:
    """Closing an account revokes its tokens for good, and so does resetting its password."""
    require_administrator(administrator)
    if stored := User.objects.select_for_update().filter(pk=form.instance.pk).first():
        expect(details_of(stored), seen, details_of(form.instance))
    user = form.save()
    if not user.is_active or form.cleaned_data["password1"]:
        user.tokens.all().delete()
    return user
