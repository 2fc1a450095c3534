"""Who may open each page, and who may post what to it. A route that is not here fails the tests."""

from dataclasses import dataclass, field

from projects.design.collections import PAGES

ENGINEER, REVIEWER, MANAGER = {"engineer"}, {"reviewer"}, {"manager", "administrator"}
ADMINISTRATOR = {"administrator"}
MEMBERS = ENGINEER | REVIEWER | MANAGER
USERS = MEMBERS | {"outsider"}
ANYONE = USERS | {"visitor"}
AUDITORS = ENGINEER | REVIEWER


@dataclass
class Route:
    """`get` is `None` where only a post will do. With no `posts`, a post must change nothing.

    `pk` names the object whose key the address takes.
    """

    get: set | None
    posts: list = field(default_factory=list)
    pk: str = ""


def page(readers=MEMBERS, pk=""):
    return Route(readers, pk=pk)


def form(writers, readers=MEMBERS, pk="", **data):
    return Route(readers, [(writers, data)], pk)


def button(writers, pk="", **data):
    return Route(None, [(writers, data)], pk)


def actions(pk="", **by_action):
    return Route(MEMBERS, [(who, {"action": action}) for action, who in by_action.items()], pk)


ROUTES = {
    "health": page(ANYONE),
    "set_language": form(ANYONE, ANYONE),
    "login": form(ANYONE, ANYONE),
    # Once there is an administrator, it only sends people on to the login.
    "setup": page(ANYONE),
    "forgotten_password": form(ANYONE, ANYONE),
    "choose_password": form(ANYONE, ANYONE, "link_owner"),
    "logout": button(USERS),
    "account": form(USERS, USERS),
    "make_token": button(USERS, name="Another"),
    "revoke_token": button(ENGINEER, "token"),
    "authority": page(USERS),
    "projects": page(USERS),
    "inbox": page(USERS),
    "dashboard": page(USERS),
    "dashboard_csv": page(USERS),
    "new_project": form(USERS, USERS),
    "project_from_example": button(USERS, example="isili"),
    "project_from_file": form(USERS, USERS),
    "verify": form(USERS, USERS),
    "verification": page(ENGINEER, "verification"),
    "users": page(ADMINISTRATOR),
    "new_user": form(ADMINISTRATOR, ADMINISTRATOR),
    "user": form(ADMINISTRATOR, ADMINISTRATOR, "user"),
    "password_link": button(ADMINISTRATOR, "user"),
    "checklist_templates": page(ADMINISTRATOR),
    "new_checklist_template": form(ADMINISTRATOR, ADMINISTRATOR),
    "checklist_template": form(ADMINISTRATOR, ADMINISTRATOR, "template"),
    # The project and its design
    "overview": page(),
    "history": page(),
    "project_file": page(),
    "project_export": page(),
    "copy_project": button(MEMBERS),
    "picture": page(),
    "members": form(MANAGER),
    "rules": button(MANAGER),
    "archive_project": button(MANAGER),
    "restore_project": button(MANAGER),
    "title_block": form(ENGINEER),
    "conventions": form(ENGINEER),
    **{name: page() for name in PAGES},
    **{f"{name}_new": form(ENGINEER, ENGINEER) for name in PAGES},
    **{f"{name}_aside": form(ENGINEER, ENGINEER) for name in PAGES},
    **{f"{name}_edit": form(ENGINEER, pk=name) for name in (*PAGES, "calculations")},
    **{f"{name}_delete": button(ENGINEER, name) for name in (*PAGES, "calculations")},
    "own_pipes_import": form(ENGINEER, ENGINEER),
    "own_pipes_export": page(),
    "choose_kind": page(ENGINEER),
    "new_calculation": form(ENGINEER, ENGINEER),
    "result": page(pk="calculations"),
    "retry": button(ENGINEER, "calculations"),
    "cancel": button(ENGINEER, "calculations"),
    "calculation_export": page(pk="calculations"),
    # The report and its review
    "report": form(ENGINEER),
    "new_preview": button(ENGINEER),
    "preview": page(pk="preview"),
    "preview_pdf": page(pk="preview"),
    "word_copy": form(MEMBERS, pk="printout"),
    "word_file": page(pk="preview"),
    "revisions": form(ENGINEER),
    "revision": actions(
        submit=ENGINEER,
        withdraw=ENGINEER,
        verify=REVIEWER,
        approve=REVIEWER,
        **{"return": REVIEWER},
    ),
    "revision_pdf": page(),
    "revision_export": page(),
    "revision_calculation": page(),
    "comment": button(MEMBERS, chapter="flows", text="Why?"),
    "thread": Route(
        None,
        [(MEMBERS, {"action": "answer", "text": "So."}), (REVIEWER, {"action": "resolve"})],
        "thread",
    ),
    "signed_files": form(ENGINEER),
    "signed_file": page(pk="signed_file"),
    "signed_file_verify": button(MEMBERS, "signed_file"),
    # The audit
    "audit": page(),
    "audit_terms": form(AUDITORS),
    "declared": form(AUDITORS, pk="calculations"),
    "discard_declared": button(AUDITORS),
    "issue_audit_report": button(AUDITORS),
    "audit_report": page(pk="audit_report"),
    "audit_report_pdf": page(pk="audit_report"),
    # The check-lists
    "checklists": form(ENGINEER | MANAGER, code="MD LG007A"),
    "checklist": actions(
        "checklist",
        save=MEMBERS,
        print=MEMBERS,
        annex=ENGINEER | MANAGER,
        sign_off=MANAGER,
        assign=MANAGER,
        reopen=MANAGER,
        discard=MANAGER,
    ),
    "checklist_attachment": page(pk="attachment"),
    "checklist_print": page(pk="print"),
    "checklist_print_pdf": page(pk="print"),
}
