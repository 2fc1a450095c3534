import re
import subprocess
import sys

import pytest
import requests

from calculations.examples import sample
from tests.firm import COMPOSE, ROOT, compose_up
from tests.servers import HYDROWEB, environment, wait_for
from tests.visitor import Visitor, account

SERVICES, DOCKERFILE = COMPOSE["services"], (ROOT / "Dockerfile").read_text()


def test_the_file_meets_the_compose_schema():
    check = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec"]
    done = subprocess.run([*check, ROOT / "docker-compose.yml"], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


@pytest.mark.parametrize("name", SERVICES)
def test_a_service_has_a_health_check_no_root_and_no_default_secret(name):
    service = SERVICES[name]
    assert service["healthcheck"]["test"][0] == "CMD"
    assert service.get("user", re.search(r"^USER (\w+)", DOCKERFILE, re.M)[1]) != "root"
    assert "user" in service or "build" in service
    for key, value in service.get("environment", {}).items():
        if re.search("PASSWORD|SECRET|DATABASE_URL", key):
            assert re.search(r"\$\{\w+:\?", value), key


def test_the_image_is_given_all_that_the_package_is_built_from():
    allowed = re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.M)
    assert all((ROOT / name).exists() for name in allowed)
    packages = re.search(r"missing\+=\((libpango.*)\)", (ROOT / ".ci/system-packages").read_text())
    assert packages[1] in DOCKERFILE


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({}, "set DATABASE_URL, REDIS_URL, HYDROWEB_SECRET_KEY, HYDROWEB_URL"),
        ({"HYDROWEB_URL": "hydroweb.example.org"}, "HYDROWEB_URL must be like"),
        ({"HYDROWEB_JOB_SECONDS": "soon"}, "must be a whole number"),
        ({"HYDROWEB_URL": "https://example.org/hydroweb"}, "must have no path"),
        ({"HYDROWEB_SMTP_URL": "mail.example.org"}, "HYDROWEB_SMTP_URL must be like"),
        ({"HYDROWEB_SMTP_URL": "smtp://me:pass/word@localhost"}, "HYDROWEB_SMTP_URL must be like"),
        ({"DATABASE_URL": "postgres://me:pass/word@localhost/x"}, "percent-encoded"),
        ({"HYDROWEB_TIME_ZONE": "Rome"}, "HYDROWEB_TIME_ZONE must be a time zone"),
        ({"HYDROWEB_LOG_LEVEL": "loud"}, "HYDROWEB_LOG_LEVEL must be"),
    ],
)
def test_a_missing_or_bad_setting_is_said_in_one_line(tmp_path, settings, cause):
    given = environment(HYDROWEB_DATA=tmp_path, **settings)
    done = subprocess.run([HYDROWEB, "sweep"], env=given, capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n"), cause in done.stderr) == (2, 1, True)


def test_its_commands_take_a_project_to_a_signed_report(tmp_path):
    with compose_up(tmp_path, HYDROWEB_SOLVERS=3) as firm:
        stranger = Visitor(firm.url)
        assert stranger.get("/").status == stranger.post("/setup/", account("x")).status == 403
        user = Visitor(firm.url).set_up(firm.setup_link())
        project, _calculations = user.open_project(sample("pump_head"))
        assert "In review" in user.decide(user.prepare(project), "submit").text
        assert all(firm.is_healthy(name) for name in SERVICES)
        assert [len(firm.workers(name)) for name in ("solver", "reporter")] == [3, 2]
        solver, reporter = (firm.workers(name)[0] for name in ("solver", "reporter"))
        wait_for(lambda: reporter.nice() > solver.nice())
        firm.services["redis"][0].stop()
        assert not firm.is_healthy("solver")
        firm.services["redis"][0].start()


def test_behind_an_https_proxy_djangos_own_checks_are_clean(tmp_path):
    site = "https://hydroweb.example.org"
    with compose_up(tmp_path, replicas=False, HYDROWEB_URL=site) as firm:
        check = [sys.executable, ROOT / "manage.py", "check", "--deploy", "--fail-level=WARNING"]
        done = subprocess.run(check, env=firm.settings("web"), capture_output=True, text=True)
        assert done.returncode == 0, done.stderr

        def ask(scheme, host="hydroweb.example.org"):
            headers = {"Host": host, "X-Forwarded-Proto": scheme}
            with requests.Session() as session:
                session.trust_env = False
                return session.get(f"{firm.url}/setup/", headers=headers, allow_redirects=False)

        assert ask("http").headers["Location"] == f"{site}/setup/"
        assert ask("https", "other.example.org").status_code == 400
        secure = ask("https")
        assert "Secure" in secure.headers["Set-Cookie"]
        assert "max-age" in secure.headers["Strict-Transport-Security"]
