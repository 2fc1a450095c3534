from __future__ import annotations

from functools import cached_property

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from calculations.checklists.template import ChecklistTemplate
from projects.accounts.models import User
from projects.language import current_language
from projects.runs.models import Job
from projects.storage import DocumentField
from projects.team.models import Project


class TemplateQuerySet(models.QuerySet["Template"]):
    def latest_versions(self) -> TemplateQuerySet:
        later = Template.objects.filter(
            code=models.OuterRef("code"), version__gt=models.OuterRef("version")
        )
        return self.filter(~models.Exists(later))


class Template(models.Model):
    """One version, never changed. Those with no author came with the product."""

    code = models.CharField(max_length=24)
    version = models.PositiveIntegerField()
    data = DocumentField()
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    objects = TemplateQuerySet.as_manager()

    class Meta:
        ordering = ["code", "version"]
        constraints = [models.UniqueConstraint(fields=["code", "version"], name="template_version")]

    def __str__(self) -> str:
        return f"{self.code} v{self.version}"

    @cached_property
    def content(self) -> ChecklistTemplate:
        return ChecklistTemplate.model_validate(self.data)

    @property
    def title(self) -> str:
        return self.content.title_in(current_language().code)

    @property
    def origin(self) -> str:
        return self.content.origin_in(current_language().code)

    @property
    def short_code(self) -> str:
        return self.code.removeprefix("MD LG007") or self.code


class Checklist(models.Model):
    """`signed_digest` is of the answers and their evidence: the sign-off holds while they match."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="checklists")
    template = models.ForeignKey(Template, models.PROTECT, related_name="+")
    is_annexed = models.BooleanField(default=False)
    signed_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    signed_at = models.DateTimeField(null=True)
    signed_digest = models.CharField(max_length=64, blank=True)

    class Meta:
        ordering = ["template__code"]

    def __str__(self) -> str:
        return self.template.code

    def get_absolute_url(self) -> str:
        return reverse("checklist", args=[self.project_id, self.pk])


class Answer(models.Model):
    """What people said of one item. `basis` is the digest of the evidence that they had."""

    class Value(models.TextChoices):
        YES = "yes", _("Yes")
        NO = "no", _("No")
        NOT_APPLICABLE = "not_applicable", _("Not applicable")

    checklist = models.ForeignKey(Checklist, models.CASCADE, related_name="answers")
    number = models.PositiveSmallIntegerField()
    value = models.CharField(max_length=14, choices=Value, blank=True)
    basis = models.CharField(max_length=64, blank=True)
    answered_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    note = models.TextField(blank=True)
    assignee = models.ForeignKey(User, models.PROTECT, null=True, related_name="assignments")
    due = models.DateField(null=True)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["checklist", "number"], name="item_number")]

    def __str__(self) -> str:
        return f"{self.checklist}.{self.number}"


class Attachment(models.Model):
    answer = models.ForeignKey(Answer, models.CASCADE, related_name="attachments")
    name = models.CharField(max_length=120)
    content = models.BinaryField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name


class ChecklistPrint(Job):
    """A list as a form of its own."""

    task = "projects.checklists.tasks.render"

    checklist = models.ForeignKey(Checklist, models.CASCADE, related_name="prints")
    content_data = DocumentField()
    pdf = models.BinaryField(null=True)

    def __str__(self) -> str:
        return f"check-list print {self.pk} ({self.state})"
