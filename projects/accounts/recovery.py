"""The pages for a forgotten password."""

import time

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from projects.accounts import links
from projects.accounts.forms import ForgottenPasswordForm, NewPasswordForm
from projects.accounts.models import User
from projects.accounts.passwords import remember_browser
from projects.mail.services import post_password_link
from projects.requests import Request, posted
from projects.team.access import for_administrators
from projects.throttle.limits import PASSWORD_MAIL, Throttled

# Longer than queuing a mail takes, so that the delay does not tell whether one was queued.
_SECONDS_TO_ANSWER = 0.25


@login_not_required
def forgotten_password(request: HttpRequest) -> HttpResponse:
    form, is_sent = ForgottenPasswordForm(posted(request)), False
    if settings.EMAIL_HOST and form.is_valid():
        try:
            _mail_links(form.cleaned_data["email"], links.site_address(request))
            is_sent = True
        except Throttled as refusal:
            form.add_error(None, str(refusal))
    context = {"form": form, "is_sent": is_sent, "has_mail": bool(settings.EMAIL_HOST)}
    return render(request, "accounts/forgotten_password.html", context)


def _mail_links(address: str, site: str) -> None:
    PASSWORD_MAIL.spend(address.upper())
    due = time.monotonic() + _SECONDS_TO_ANSWER
    for user in User.objects.filter(email__iexact=address, is_active=True):
        context = {"username": user.username, "link": site + links.blank_password_path(user)}
        body = render_to_string("mail/password.txt", context).strip()
        post_password_link(user, _("A new password for hydroweb"), body)
    time.sleep(max(0, due - time.monotonic()))


@never_cache
@require_POST
@for_administrators
def password_link(request: Request, pk: int) -> HttpResponse:
    """Shown in this answer alone: a message would be kept in a cookie or in the session."""
    subject = get_object_or_404(User, pk=pk, is_active=True)
    link = links.site_address(request) + links.password_path(subject)
    return render(request, "accounts/password_link.html", {"subject": subject, "link": link})


@never_cache
@login_not_required
@transaction.atomic
def choose_password(request: HttpRequest, pk: int, token: str) -> HttpResponse:
    """Django's own view would keep the token in the session, and so in the database."""
    user = links.owner_of_link(pk, token)
    if user is None:
        return render(request, "accounts/spent_link.html", status=410)
    form = NewPasswordForm(user, posted(request))
    if form.is_valid():
        login(request, form.save())
        messages.success(request, _("The password is changed."))
        # Whoever had the old password could have made a token with it.
        if user.tokens.all().delete()[0]:
            messages.warning(request, _("Your API tokens are revoked too."))
        return remember_browser(redirect("projects"), user)
    return render(request, "accounts/choose_password.html", {"form": form})
