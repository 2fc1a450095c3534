"""The services of docker-compose.yml as processes, with its own commands and settings.

Only the addresses differ: each service listens on a free port of loopback.
"""

import os
import re
import secrets
import subprocess
import sys
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

import psutil
import psycopg
import yaml

from tests import servers

ROOT = Path(__file__).parents[1]
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())
_VARIABLE = re.compile(r"\$\{(\w+)(?::([-?])([^}]*))?\}")
_ADDRESS = re.compile(r"0\.0\.0\.0|(?<=[@/])(?:postgres|redis)(?=:\d)|\b(?:8000|5432|6379)\b")


class Firm:
    def __init__(self, folder, dot_env):
        self.ports = {port: str(servers.free_port()) for port in ("8000", "5432", "6379")}
        self.url, self.folder = f"http://127.0.0.1:{self.ports['8000']}", folder
        self.dot_env = {
            "POSTGRES_PASSWORD": secrets.token_hex(16),
            "HYDROWEB_SECRET_KEY": secrets.token_hex(32),
            "HYDROWEB_URL": self.url,
        } | dot_env
        self.log, self.services = folder / "firm.log", {}

    def settings(self, name):
        named = COMPOSE["services"][name].get("environment", {})
        path = os.pathsep.join(map(str, (Path(sys.executable).parent, servers.postgresql_tools())))
        local = {"HYDROWEB_DATA": self.folder / "data", "PATH": f"{path}:{os.environ['PATH']}"}
        return servers.environment(**local, **{k: self._filled(v) for k, v in named.items()})

    def is_healthy(self, name):
        _cmd, *check = map(self._filled, COMPOSE["services"][name]["healthcheck"]["test"])
        return subprocess.run(check, env=self.settings(name), capture_output=True).returncode == 0

    def server(self, name):
        service = COMPOSE["services"][name]
        command = [*map(self._filled, service["command"])]
        command += ["--bind", "127.0.0.1"] if name == "redis" else []
        waited_for = any(
            name in each.get("depends_on", ()) for each in COMPOSE["services"].values()
        )
        is_ready = partial(self.is_healthy, name) if waited_for else lambda: True
        options = {"env": self.settings(name), "cwd": self.folder}
        return servers.Server(command, is_ready, stdout=self._log, stderr=self._log, **options)

    def workers(self, name):
        """The Celery processes under a service's supervisors."""
        supervisors = (psutil.Process(each.process.pid) for each in self.services[name])
        return [worker for each in supervisors for worker in each.children()]

    def setup_link(self):
        return re.search(r"first administrator at (\S+)", self.log.read_text())[1]

    def query(self, sql):
        with psycopg.connect(self.settings("web")["DATABASE_URL"]) as database:
            return database.execute(sql).fetchall()

    def start(self, stack, replicas):
        self._log = stack.enter_context(self.log.open("a"))
        account = [self.settings("postgres")[f"POSTGRES_{key}"] for key in ("USER", "PASSWORD")]
        database = servers.postgresql_server(self.ports["5432"], *account)
        self.services["postgres"] = [stack.enter_context(database)]
        for name in ("redis", "web", "solver", "reporter", "sweep"):
            stated = COMPOSE["services"][name].get("deploy", {}).get("replicas", 1)
            count = int(self._filled(stated)) if replicas else 1
            self.services[name] = [stack.enter_context(self.server(name)) for _ in range(count)]

    def _filled(self, text):
        def value(match):
            name, operator, fallback = match.groups()
            assert name in self.dot_env or operator != "?", f"{name}: {fallback}"
            return str(self.dot_env.get(name, fallback))

        local = _ADDRESS.sub(lambda match: self.ports.get(match[0], "127.0.0.1"), str(text))
        return _VARIABLE.sub(value, local)


@contextmanager
def compose_up(folder, replicas=True, **dot_env):
    firm = Firm(folder, dot_env)
    with ExitStack() as stack:
        firm.start(stack, replicas)
        yield firm
