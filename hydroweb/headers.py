"""What browsers and proxies may do with our answers."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from hydroweb.middleware import Handler

# Chromium counts the viewer of an embedded PDF both as an object and as a frame.
_OWN = ("script", "style", "img", "font", "connect", "object", "frame")
PAGE_POLICY = "; ".join(
    [
        "default-src 'none'",
        *(f"{kind}-src 'self'" for kind in _OWN),
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'",
    ]
)
# Swagger UI has its icons inside its style sheet, and shows a picture that it fetched as a blob.
API_REFERENCE_POLICY = PAGE_POLICY.replace("img-src 'self'", "img-src 'self' data: blob:")
# A part's editor opens in a dialog over the form that names the part.
ASIDE_POLICY = PAGE_POLICY.replace("frame-ancestors 'none'", "frame-ancestors 'self'")
# Our pages embed PDFs, and the viewer is the browser's own page, which is not ours to restrict.
PDF_POLICY = "frame-ancestors 'self'"


def protective_headers(get_response: Handler) -> Handler:
    def handle(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        is_file = response.has_header("Content-Disposition")
        # With no-store, going back to a page would lose what was typed in it.
        response.setdefault("Cache-Control", f"private, {'no-store' if is_file else 'no-cache'}")
        # Django's debug pages are made of inline styles and scripts.
        if not (settings.DEBUG and response.status_code >= 400):
            response["Content-Security-Policy"] = _policy(request, response)
        return response

    return handle


def _policy(request: HttpRequest, response: HttpResponse) -> str:
    if response.get("Content-Type") == "application/pdf":
        return PDF_POLICY
    view = request.resolver_match.view_name if request.resolver_match else ""
    if view.endswith("_aside"):
        return ASIDE_POLICY
    return API_REFERENCE_POLICY if view == "api:docs" else PAGE_POLICY
