"""The demo: three accounts, the examples, a late check-list, and a report signed for real."""

import time
from collections.abc import Callable
from datetime import timedelta

from django.contrib.auth.hashers import make_password
from django.core.management import CommandError
from django.utils import timezone

from calculations import examples
from projects.accounts.models import User
from projects.api.tokens.models import Token
from projects.checklists import services as checklists
from projects.design.services import create_project
from projects.review import services as review
from projects.runs.models import Job, Run
from projects.team.models import Project, Role
from projects.team.services import set_roles

ACCOUNTS = {"progettista": Role.ENGINEER, "revisore": Role.REVIEWER, "pm": Role.MANAGER}
_NAMES = {"progettista": "Progettista", "revisore": "Revisore", "pm": "Responsabile"}
_PATIENCE = 180
_LATE_BY = timedelta(days=3)
_JUSTIFICATION = (
    "Giustificazione dimostrativa. La velocità supera il limite di 2,0 m/s che la relazione si è "
    "data, ma resta entro i 3,5 m/s ammessi dalla LG.007 (§ 10.1) per le condotte in pompaggio."
)


def load_demo(password: str) -> None:
    """Needs running workers. A second call renews the password and leaves the projects alone."""
    users = {username: _account(username, password) for username in ACCOUNTS}
    engineer = users["progettista"]
    if Project.objects.filter(memberships__user=engineer).exists():
        return
    documents = {"sample": examples.sample("plant_profile")}
    documents |= {name: examples.example(name) for name in examples.NAMES}
    projects = {name: create_project(engineer, document) for name, document in documents.items()}
    for project in projects.values():
        for username, role in reversed(ACCOUNTS.items()):
            set_roles(engineer, project, users[username], [role])
    _sign(projects["dego"], engineer, users["revisore"], password)
    late = checklists.start(users["pm"], projects["manta"], "MD LG007D")
    checklists.assign_open_items(users["pm"], late, engineer, timezone.localdate() - _LATE_BY)


def close_demo() -> None:
    """Losing the password ends their sessions for good, even if an account is opened again."""
    User.objects.filter(is_demo=True).update(is_active=False, password=make_password(None))
    Token.objects.filter(user__is_demo=True).delete()


def _account(username: str, password: str) -> User:
    user, _created = User.objects.get_or_create(
        username=username,
        defaults={"is_demo": True, "first_name": _NAMES[username], "last_name": "Demo"},
    )
    if not user.is_demo:
        raise CommandError(f"--demo needs the name '{username}', which a real account has.")
    if ACCOUNTS[username] == Role.MANAGER:
        user.is_superuser = not User.administrators().filter(is_demo=False).exists()
    user.is_active = True
    if not user.check_password(password):
        user.set_password(password)
    user.save()
    return user


def _sign(project: Project, engineer: User, reviewer: User, password: str) -> None:
    runs = Run.objects.filter(calculation__project=project)
    _wait_until(lambda: not runs.filter(state__in=Job.PENDING).exists())
    justifications = {each.key: _JUSTIFICATION for each in review.to_justify(engineer, project)}
    revision = review.prepare(engineer, project, "Prima emissione", justifications)

    def is_printed() -> bool:
        revision.printout.refresh_from_db()
        return not revision.printout.is_pending

    _wait_until(is_printed)
    review.submit(engineer, revision, password)
    review.approve(reviewer, revision, password, accepted=justifications)


def _wait_until(is_ready: Callable[[], bool]) -> None:
    deadline = time.monotonic() + _PATIENCE
    while not is_ready():
        if time.monotonic() > deadline:
            raise CommandError("The workers did not finish the demo's jobs: see the log above.")
        time.sleep(0.1)
