"""The cost of a report over WeasyPrint's own, and how solving and printing grow with a project."""

import copy
import time
import tracemalloc
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor, wait
from datetime import date
from functools import partial
from multiprocessing import get_context

import psutil

from calculations.design.schema import references
from calculations.examples import example, sample
from calculations.project.file import load
from calculations.project.model import COLLECTIONS
from calculations.project.solver import solve
from hydroweb import collector
from tests.benchmarks import site
from tests.benchmarks.ratios import Ratio, best_times


def repeated(document, times):
    """The same works several times over, under other codes."""
    mentions = [each for each in references(load(document)) if each.collection != "scenarios"]
    whole = {
        name: part for name, part in document.items() if name not in (*COLLECTIONS[1:], "audit")
    }
    for count in range(times):
        again = copy.deepcopy(document)
        for mention in mentions:
            holder = again
            for step in mention.path[:-1]:
                holder = holder[step]
            holder[mention.path[-1]] = f"{mention.code}_{count}"
            if mention.collection == "calculations" and "/" in holder.get("result", ""):
                collection, code, rest = holder["result"].split("/", 2)
                holder["result"] = f"{collection}/{code}_{count}/{rest}"
        for inputs in (each["inputs"] for each in again["calculations"]):
            # A report prints only once a table or a chart that two chapters share.
            if "delivery_level" in inputs:
                inputs["delivery_level"] += count / 100
        for name in COLLECTIONS[1:]:
            parts = [part | {"id": f"{part['id']}_{count}"} for part in again.get(name, [])]
            whole[name] = whole.get(name, []) + parts
    return whole | {"report": document["report"] | {"chapters": []}}


def solved(document):
    return solve(load(document))


def content_of(document):
    from projects.reports.content import Issue, ReportContent

    issues = [Issue(number=0, date=date(2024, 1, 1))]
    sheets = solved(document)
    return ReportContent(
        document=document, sheets=sheets, language="it", issues=issues, is_draft=False, engine="0"
    )


def traced_megabytes(document):
    tracemalloc.start()
    solved(document)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 2**20


def seconds_to_solve(one, ten):
    """As in a worker. The small one is solved ten times, so that both are timed for as long."""
    collector.settle()
    repeatedly, once = best_times(lambda: [solved(one) for _ in range(10)], partial(solved, ten))
    return repeatedly / 10, once


def cost_of_printing(document):
    """Seconds and megabytes, in a new process that a small report has warmed up."""
    site.set_up()
    from projects.reports.pdf import render_report, report_html

    content, process = content_of(document), psutil.Process()
    render_report(content_of(sample("pump_head")))
    report_html(content_of(example("dego")))
    before, start = process.memory_info().rss, time.process_time()
    with ThreadPoolExecutor() as aside:
        printing, peak = aside.submit(render_report, content), before
        while not wait([printing], timeout=0.02).done:
            peak = max(peak, process.memory_info().rss)
    printing.result()
    return time.process_time() - start, (peak - before) / 2**20


def growth(what, unit, one, ten):
    name, detail = f"ten Degos over one, {what}", f"{ten:.3g} {unit} against {one:.3g}"
    return Ratio(name, ten / one, 11, False, detail)


def overhead():
    from django.conf import settings
    from weasyprint import HTML
    from weasyprint.text.fonts import FontConfiguration

    from projects.reports.pdf import render_report, report_html

    dego = content_of(example("dego"))
    html, base = report_html(dego), f"{settings.STATICFILES_DIRS[0].as_uri()}/"
    ours, plain = best_times(
        partial(render_report, dego),
        lambda: HTML(string=html, base_url=base).write_pdf(font_config=FontConfiguration()),
        rounds=3,
    )
    name = "Dego's report in a warm worker, over plain WeasyPrint on its HTML"
    return Ratio(name, ours / plain, 1.3, False, f"{ours:.2f} s against {plain:.2f} s")


def measure() -> list[Ratio]:
    site.set_up()
    sizes = [repeated(example("dego"), times) for times in (1, 10)]
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as apart:
        seconds, megabytes = zip(*apart.map(cost_of_printing, sizes), strict=True)
        solving = apart.submit(seconds_to_solve, *sizes).result()
    return [
        overhead(),
        growth("time to solve", "s", *solving),
        growth("memory to solve", "MB", *map(traced_megabytes, sizes)),
        growth("time to render", "s", *seconds),
        growth("memory to render", "MB", *megabytes),
    ]
