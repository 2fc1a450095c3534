from django.contrib.auth import views as auth
from django.urls import URLPattern, URLResolver, include, path

from projects.accounts import recovery
from projects.accounts import views as accounts
from projects.api.tokens import views as tokens
from projects.checklists.views import lists, templates
from projects.dashboard import views as dashboard
from projects.design import beginning_views as beginning
from projects.design import views as design
from projects.design.collections import PAGES
from projects.exchange import catalogue, downloads
from projects.files import views as files
from projects.history import views as history
from projects.inbox import views as inbox
from projects.reports import views as reports
from projects.reports import word_views as word
from projects.review.views import deciding, discussing, issuing, reading
from projects.runs import views as runs
from projects.signing import views as signing
from projects.team import views as team

_in_project: list[URLPattern | URLResolver] = [
    path("", runs.overview, name="overview"),
    path("file/", design.project_file, name="project_file"),
    path("export/<slug:key>/", downloads.project_file, name="project_export"),
    path("copy/", beginning.copy, name="copy_project"),
    path("pictures/<slug:sha256>/", files.picture, name="picture"),
    path("members/", team.members, name="members"),
    path("rules/", team.rules, name="rules"),
    path("archive/", team.archive, {"is_archived": True}, name="archive_project"),
    path("restore/", team.archive, {"is_archived": False}, name="restore_project"),
    path("title-block/", design.section, {"name": "title_block"}, name="title_block"),
    path("conventions/", design.section, {"name": "conventions"}, name="conventions"),
    path("calculations/new/", runs.choose_kind, name="choose_kind"),
    path("calculations/new/<slug:kind>/", runs.calculation, name="new_calculation"),
    path("calculations/<int:pk>/", runs.calculation, name="calculations_edit"),
    path("calculations/<int:pk>/result/", runs.result, name="result"),
    path("calculations/<int:pk>/retry/", runs.retry, name="retry"),
    path("calculations/<int:pk>/cancel/", runs.cancel, name="cancel"),
    path("calculations/<int:pk>/export/<slug:key>/", runs.export, name="calculation_export"),
    path(
        "calculations/<int:pk>/delete/",
        design.delete,
        {"collection": "calculations"},
        name="calculations_delete",
    ),
    path("own-pipes/import/", catalogue.import_pipes, name="own_pipes_import"),
    path("own-pipes/export/", catalogue.export_pipes, name="own_pipes_export"),
    path("audit/", include("projects.audit.urls")),
    path("report/", reports.report, name="report"),
    path("report/previews/", reports.new_preview, name="new_preview"),
    path("report/previews/<int:pk>/", reports.preview, name="preview"),
    path("report/previews/<int:pk>/pdf/", reports.preview_pdf, name="preview_pdf"),
    path("report/<int:pk>/word/", word.word_copy, name="word_copy"),
    path("report/<int:pk>/word/file/", word.word_file, name="word_file"),
    path("revisions/", issuing.revisions, name="revisions"),
    path("revisions/<int:number>/", deciding.revision, name="revision"),
    path("revisions/<int:number>/pdf/", reading.revision_pdf, name="revision_pdf"),
    path(
        "revisions/<int:number>/export/<slug:key>/", downloads.revision_file, name="revision_export"
    ),
    path(
        "revisions/<int:number>/calculations/<str:code>/",
        reading.calculation,
        name="revision_calculation",
    ),
    path("revisions/<int:number>/comments/", discussing.comment, name="comment"),
    path("revisions/<int:number>/comments/<int:pk>/", discussing.thread, name="thread"),
    path("revisions/<int:number>/signed/", signing.signed_files, name="signed_files"),
    path("revisions/<int:number>/signed/<int:pk>/", signing.signed_file, name="signed_file"),
    path(
        "revisions/<int:number>/signed/<int:pk>/verify/",
        signing.verify_signed_file,
        name="signed_file_verify",
    ),
    path("checklists/", lists.checklists, name="checklists"),
    path("checklists/<int:pk>/", lists.checklist, name="checklist"),
    path("checklists/attachments/<int:pk>/", lists.attachment, name="checklist_attachment"),
    path("checklists/prints/<int:pk>/", lists.printed, name="checklist_print"),
    path("checklists/prints/<int:pk>/pdf/", lists.printed_pdf, name="checklist_print_pdf"),
    path("history/", history.history, name="history"),
]
for _name in PAGES:
    _root, _which = _name.replace("_", "-"), {"collection": _name}
    _in_project += [
        path(f"{_root}/", design.items, _which, name=_name),
        path(f"{_root}/new/", design.item, _which, name=f"{_name}_new"),
        path(f"{_root}/aside/", design.aside, _which, name=f"{_name}_aside"),
        path(f"{_root}/<int:pk>/", design.item, _which, name=f"{_name}_edit"),
        path(f"{_root}/<int:pk>/delete/", design.delete, _which, name=f"{_name}_delete"),
    ]

urlpatterns = [
    path("", team.projects, name="projects"),
    path("inbox/", inbox.inbox, name="inbox"),
    path("dashboard/", dashboard.dashboard, name="dashboard"),
    path("dashboard/csv/", dashboard.dashboard_csv, name="dashboard_csv"),
    path("checklists/", templates.templates, name="checklist_templates"),
    path("checklists/new/", templates.template, name="new_checklist_template"),
    path("checklists/<int:pk>/", templates.template, name="checklist_template"),
    path("setup/", accounts.setup, name="setup"),
    path("login/", accounts.Login.as_view(), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("account/", accounts.account, name="account"),
    path("account/tokens/", tokens.make, name="make_token"),
    path("account/tokens/<int:pk>/revoke/", tokens.revoke, name="revoke_token"),
    path("password/", recovery.forgotten_password, name="forgotten_password"),
    path("password/<int:pk>/<slug:token>/", recovery.choose_password, name="choose_password"),
    path("users/", accounts.users, name="users"),
    path("users/new/", accounts.user, name="new_user"),
    path("users/<int:pk>/", accounts.user, name="user"),
    path("users/<int:pk>/password-link/", recovery.password_link, name="password_link"),
    path("authority.pem", signing.authority_certificate, name="authority"),
    path("verify/", signing.verify, name="verify"),
    path("verify/<int:pk>/", signing.verification, name="verification"),
    path("projects/new/", beginning.new_project, name="new_project"),
    path("projects/new/example/", beginning.from_example, name="project_from_example"),
    path("projects/new/file/", beginning.from_file, name="project_from_file"),
    path("projects/<int:project_id>/", include(_in_project)),
]
