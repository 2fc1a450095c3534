from __future__ import annotations

import unicodedata

from django.db import models
from django.utils.translation import gettext_lazy as _

from projects.accounts.models import User
from projects.storage import DocumentField


class ProjectQuerySet(models.QuerySet["Project"]):
    def matching(self, words: str) -> ProjectQuerySet:
        wanted = (models.Q(keywords__contains=word) for word in searchable(words).split()[:10])
        return self.filter(*wanted)

    def archived(self, is_archived: bool = True) -> ProjectQuerySet:
        return self.filter(archived_at__isnull=not is_archived)


def searchable(text: str) -> str:
    """Without case and accents, which SQLite cannot ignore by itself."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("’", "'"))
    return "".join(
        each for each in letters if each.isprintable() and not unicodedata.combining(each)
    )


class Project(models.Model):
    """Each document field holds the section of the project file that has its name."""

    title_block = DocumentField()
    conventions = DocumentField(default=dict)
    report = DocumentField(default=dict)
    audit = DocumentField(default=dict)
    needs_verification = models.BooleanField(default=False)
    needs_checklists = models.BooleanField(default=False)
    keywords = models.TextField(blank=True)
    changed_at = models.DateTimeField(auto_now=True, db_index=True)
    archived_at = models.DateTimeField(null=True)

    objects = ProjectQuerySet.as_manager()

    def __str__(self) -> str:
        return str(self.title_block["title"])

    @property
    def report_language(self) -> str:
        return str(self.report.get("language", "it"))


class Rule(models.TextChoices):
    """What a project asks for before a report is approved. Each is a field of `Project`."""

    VERIFICATION = "needs_verification", _("A second reviewer verifies the report first")
    CHECKLISTS = "needs_checklists", _("The check-lists are signed off first")


class Role(models.TextChoices):
    ENGINEER = "engineer", _("Engineer")
    REVIEWER = "reviewer", _("Reviewer")
    MANAGER = "manager", _("Project manager")


class Membership(models.Model):
    """One role of one user. A user may hold several in the same project."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    role = models.CharField(max_length=20, choices=Role)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["project", "user", "role"], name="one_of_each_role")
        ]

    def __str__(self) -> str:
        return f"{self.user}: {self.role}"


class Action(models.TextChoices):
    CREATED = "created", _("created the project")
    ADDED = "added", _("added")
    CHANGED = "changed", _("changed")
    DELETED = "deleted", _("deleted")
    TITLE_BLOCK = "title_block", _("changed the title block")
    CONVENTIONS = "conventions", _("changed the conventions")
    REPORT = "report", _("changed the text or chapters of the report")
    AUDIT = "audit", _("changed the audited document or the tolerances")
    DECLARED = "declared", _("changed the declared values of")
    AUDIT_REPORT = "audit_report", _("issued an audit report")
    ROLES = "roles", _("set the roles of")
    RULES = "rules", _("set the rules for approval")
    ARCHIVED = "archived", _("archived the project")
    RESTORED = "restored", _("restored the project from the archive")
    SIGNED_FILE = "signed_file", _("uploaded a signed file of")
    PREPARED = "prepared", _("prepared")
    SUBMITTED = "submitted", _("signed and submitted")
    WITHDRAWN = "withdrawn", _("withdrew")
    RETURNED = "returned", _("returned")
    VERIFIED = "verified", _("verified and signed")
    APPROVED = "approved", _("approved and signed")
    ACCEPTED = "accepted", _("accepted the justification of")
    COMMENTED = "commented", _("commented on")
    RESOLVED = "resolved", _("resolved a comment on")
    REOPENED = "reopened", _("reopened a comment on")
    LIST_STARTED = "list_started", _("started the check-list")
    LIST_ITEM = "list_item", _("changed the item")
    LIST_SIGNED = "list_signed", _("signed off the check-list")
    LIST_REOPENED = "list_reopened", _("reopened the check-list")
    LIST_DISCARDED = "list_discarded", _("discarded the check-list")
    LIST_ANNEXED = "list_annexed", _("annexed to the report the check-list")
    LIST_DETACHED = "list_detached", _("took out of the report the check-list")


class AuditEntry(models.Model):
    """Append-only, by the database's own triggers. `collection` says what kind of part changed."""

    project = models.ForeignKey(Project, models.PROTECT, related_name="history")
    actor = models.ForeignKey(User, models.PROTECT, related_name="+")
    action = models.CharField(max_length=20, choices=Action)
    subject = models.TextField(blank=True)
    collection = models.CharField(max_length=20, blank=True)
    before = DocumentField(null=True)
    after = DocumentField(null=True)
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.actor} {self.action} {self.subject}"
