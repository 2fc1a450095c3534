import hashlib
import secrets
from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.design.fields import Words
from projects.accounts.models import User
from projects.api.tokens.models import Token
from projects.refusals import Refused, read_words

NAME = Words(60, required=True)
MOST_TOKENS = 20


@transaction.atomic
def make_token(user: User, name: str, days: int | None = None) -> str:
    """The secret, which nobody can see again. With no `days`, it works until it is revoked."""
    name, own = read_words(NAME, name, "name"), User.objects.select_for_update().get(pk=user.pk)
    if own.tokens.filter(name=name).exists():
        raise Refused(_("You already have a token with this name."), "name")
    if own.tokens.count() >= MOST_TOKENS:
        reason = _("You have %(count)s tokens, which is the most: revoke one first.")
        raise Refused(reason % {"count": MOST_TOKENS})
    secret = f"hw_{secrets.token_hex(32)}"
    last_day = timezone.localdate() + timedelta(days) if days else None
    own.tokens.create(name=name, digest=_digest(secret), ending=secret[-4:], last_day=last_day)
    return secret


def owner_of(secret: str) -> User | None:
    valid = Token.objects.filter(digest=_digest(secret), user__is_active=True)
    token, today = valid.select_related("user").first(), timezone.localdate()
    if token is None or token.has_expired:
        return None
    # The day is enough to spot an unused token, and spares a write at every request.
    if token.used_on != today:
        Token.objects.filter(pk=token.pk).update(used_on=today)
    return token.user


def _digest(secret: str) -> str:
    """A fast hash will do: unlike a password, 256 random bits cannot be guessed."""
    return hashlib.sha256(secret.encode()).hexdigest()
