from django.utils import timezone
from django.utils.translation import gettext as _

from calculations.project.paperwork import TitleBlock
from projects.accounts.models import User
from projects.checklists.content import FormContent, PrintedItem, PrintedList
from projects.checklists.models import Checklist, ChecklistPrint
from projects.checklists.standing import ItemStanding, Standing, standing_of, standings_of
from projects.refusals import Refused
from projects.runs.jobs import send
from projects.team.access import changing
from projects.team.models import Project, Role

_HOLDS = {"passed": True, "partial": None}


def annexed_lists(project: Project, language: str) -> list[PrintedList]:
    if not project.checklists.filter(is_annexed=True).exists():
        return []
    return [_printed(s, language) for s in standings_of(project) if s.checklist.is_annexed]


def request_print(user: User, checklist: Checklist, language: str) -> ChecklistPrint:
    with changing(user, checklist.project, *Role, even_if_archived=True) as change:
        standing = standing_of(checklist)
        if standing is None:
            raise Refused(_("Someone has just deleted this."))
        content = FormContent(
            title_block=TitleBlock.model_validate(change.project.title_block),
            language=language,
            date=timezone.localdate(),
            checklist=_printed(standing, language),
        )
        checklist.prints.filter(created_at__date__lt=content.date).delete()
        job = checklist.prints.create(content_data=content.model_dump(mode="json"))
        send(job)
        return job


def _printed(standing: Standing, language: str) -> PrintedList:
    checklist, template = standing.checklist, standing.checklist.template
    signed_at = checklist.signed_at if standing.state == "signed" else None
    return PrintedList(
        code=template.code,
        version=template.version,
        title=template.content.title_in(language),
        origin=template.content.origin_in(language),
        items=[_printed_item(item, language) for item in standing.items],
        signed_by=str(checklist.signed_by) if signed_at else "",
        signed_on=timezone.localdate(signed_at) if signed_at else None,
    )


def _printed_item(item: ItemStanding, language: str) -> PrintedItem:
    answer = item.answer
    return PrintedItem(
        number=answer.number,
        text=item.item.text_in(language),
        clause=item.item.clause,
        value=item.value,
        answered_by=str(answer.answered_by) if item.is_by_hand else "",
        evidence=[(each.calculation.name, _HOLDS.get(each.state, False)) for each in item.proofs],
        note=answer.note,
        attachments=[each.name for each in answer.attachments.all()],
        assignee=str(answer.assignee or ""),
        due=answer.due,
    )
