from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from projects.accounts.views import account_page
from projects.api.tokens.services import make_token
from projects.refusals import Refused
from projects.requests import Request

_DAYS = {"": None, "30": 30, "90": 90, "365": 365}


@never_cache
@require_POST
def make(request: Request) -> HttpResponse:
    """No redirect follows: it would have to keep the secret in a cookie or in the session."""
    name, days = request.POST.get("name", ""), request.POST.get("days", "")
    try:
        if days not in _DAYS:
            raise Refused(_("Choose how long the token works."))
        return account_page(request, secret=make_token(request.user, name, _DAYS[days]))
    except Refused as refusal:
        return account_page(request, token_name=name, token_days=days, token_error=str(refusal))


@require_POST
def revoke(request: Request, pk: int) -> HttpResponse:
    token = get_object_or_404(request.user.tokens, pk=pk)
    token.delete()
    messages.success(request, _("The token “%(name)s” is revoked.") % {"name": token})
    return redirect("account")
