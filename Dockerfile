# EPANET has no wheel for Linux on ARM: there it is compiled in this stage, and needs libgomp.
FROM python:3.11-bookworm AS build

COPY requirements.txt /source/
RUN python -m venv /opt/hydroweb \
    && /opt/hydroweb/bin/pip install --no-cache-dir --requirement /source/requirements.txt
COPY . /source
RUN /opt/hydroweb/bin/pip install --no-cache-dir --no-deps /source

FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 libgomp1 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 1000 --create-home hydroweb \
    && install --directory --owner hydroweb --mode 700 /data
COPY --from=build /opt/hydroweb /opt/hydroweb

USER hydroweb
WORKDIR /data
ENV PATH=/opt/hydroweb/bin:$PATH HYDROWEB_DATA=/data
EXPOSE 8000
CMD ["hydroweb", "web", "--host", "0.0.0.0", "--port", "8000"]
