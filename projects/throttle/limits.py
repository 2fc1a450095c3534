"""A whole firm may be behind one network address, so no count by address stops a known browser."""

import json
import math
from dataclasses import dataclass
from datetime import timedelta

from django.conf import settings
from django.db.models import F
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from projects.refusals import Refused
from projects.throttle.models import Tally


class Throttled(Refused):
    def __init__(self, wait: timedelta) -> None:
        self.seconds = max(1, math.ceil(wait.total_seconds()))
        super().__init__(_("Too many attempts. Try again in %(time)s.") % {"time": self._wait()})

    def _wait(self) -> str:
        if self.seconds < 60:
            return ngettext("%(n)s second", "%(n)s seconds", self.seconds) % {"n": self.seconds}
        minutes = math.ceil(self.seconds / 60)
        return ngettext("%(n)s minute", "%(n)s minutes", minutes) % {"n": minutes}


@dataclass(frozen=True)
class Limit:
    """At most so many attempts in a period, which starts at the first of them."""

    name: str
    most: int
    period: timedelta

    def spend(self, *who: object) -> None:
        """Call it before the attempt, so that simultaneous ones all count.

        Call it outside any transaction that a refusal would roll back.
        """
        key, now = self._key(who), timezone.now()
        tally = Tally.objects.filter(key=key, ends_at__gt=now)
        with_room = tally.filter(count__lt=self.most)
        while not with_room.update(count=F("count") + 1):
            if full := tally.filter(count__gte=self.most).first():
                raise Throttled(full.ends_at - now)
            Tally.objects.filter(ends_at__lte=now).delete()
            Tally.objects.bulk_create([Tally(key, 0, now + self.period)], ignore_conflicts=True)

    def refund(self, *who: object) -> None:
        """Takes back one attempt, and leaves the others counted."""
        Tally.objects.filter(key=self._key(who), count__gt=0).update(count=F("count") - 1)

    def forgive(self, *who: object) -> None:
        Tally.objects.filter(key=self._key(who)).delete()

    def _key(self, who: tuple[object, ...]) -> str:
        return salted_hmac(self.name, json.dumps(who), algorithm="sha256").hexdigest()


LOGIN_FROM_ONE_PLACE = Limit("login from one place", 5, timedelta(minutes=15))
LOGIN_FROM_ANYWHERE = Limit("login from anywhere", 20, timedelta(minutes=15))
LOGIN_UNDER_ANY_NAME = Limit("login under any name", 30, timedelta(minutes=15))
OWN_PASSWORD = Limit("own password", 5, timedelta(minutes=15))
PASSWORD_MAIL = Limit("password mail", 3, timedelta(hours=1))


def api_requests() -> Limit:
    return Limit("API requests", settings.API_REQUESTS_A_MINUTE, timedelta(minutes=1))
